// The flash limit: a rise may start once in `flashSeconds`, which is 0 without the limit.
struct FlashLimit {
  allows: bool, // whether this frame's change may happen
  timer: f32,   // the time until the next rise may start; negative while a rise goes on
}

fn limitFlash(timer: f32, change: f32, deltaSeconds: f32, flashSeconds: f32) -> FlashLimit {
  var wait = max(abs(timer) - deltaSeconds, 1e-9);
  let wouldStart = change > 0.0 && timer >= 0.0;
  let starts = wouldStart && wait < 1e-8;
  if starts { wait = flashSeconds + 1e-9; }
  let isRising = starts || (timer < 0.0 && change >= 0.0);
  return FlashLimit(starts || !wouldStart, select(wait, -wait, isRising));
}
