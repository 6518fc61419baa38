// The flash limit: a rise may start once in `flashSeconds`, which is 0 without the limit. Returns whether this frame's
// change may happen. `timer` is the time until the next rise may start, and is negative while a rise goes on.
bool limitFlash(inout float timer, float change, float deltaSeconds, float flashSeconds) {
  float wait = max(abs(timer) - deltaSeconds, 1e-9);
  bool wouldStart = change > 0.0 && timer >= 0.0;
  bool starts = wouldStart && wait < 1e-8;
  if (starts) wait = flashSeconds + 1e-9;
  bool isRising = starts || (timer < 0.0 && change >= 0.0);
  timer = isRising ? -wait : wait;
  return starts || !wouldStart;
}
