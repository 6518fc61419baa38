// The flash limit: a rise may start once in `flashSeconds`, which is 0 without the limit.
struct FlashLimit {
  bool allows; // whether this frame's change may happen
  float timer; // the time until the next rise may start; negative while a rise goes on
};

FlashLimit limitFlash(float timer, float change, float deltaSeconds, float flashSeconds) {
  float wait = max(abs(timer) - deltaSeconds, 1e-9);
  bool wouldStart = change > 0.0 && timer >= 0.0;
  bool starts = wouldStart && wait < 1e-8;
  if (starts) wait = flashSeconds + 1e-9;
  bool isRising = starts || (timer < 0.0 && change >= 0.0);
  return FlashLimit(starts || !wouldStart, isRising ? -wait : wait);
}
