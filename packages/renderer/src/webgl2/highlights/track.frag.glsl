// Moves one slot to its spot and fades it. The nth free slot takes the nth spot that has none.

Spot spotOf(int slot, bool isFree) {
  int skipped = 0;
  for (int i = 0; isFree && i < slot; i++) skipped += isTaken(lastSlot(i)) ? 0 : 1;
  for (int i = 0; i < tileCount();) {
    Spot spot = spotAt(i);
    if (spot.energy > 0.0 && spot.slot == (isFree ? NO_SLOT : slot) && skipped-- == 0) return spot;
    i = spot.next;
  }
  return Spot(0.0, vec2(0), vec3(0), NO_SLOT, 0);
}

// Aliasing changes a tiny spot's gain up to about twofold from frame to frame, so a change of that size is followed slowly.
float gainChange(float gain, float wanted) {
  float change = wanted - gain;
  if (search.fadeStep == 1.0) return change;
  bool isFlicker = max(gain, wanted) < 2.5 * min(gain, wanted);
  float most = search.fadeStep * (isFlicker ? 0.65 * gain : max(gain, wanted));
  return clamp(change * min(2.5 * search.fadeStep, 1.0), -most, most);
}

void main() {
  search = fetchSearch(inputs, 0);
  Slot slot = lastSlot(int(gl_FragCoord.x));
  Spot spot = spotOf(int(gl_FragCoord.x), !isTaken(slot));
  vec2 change = vec2(-min(search.fadeStep, slot.presence), 0); // of the presence, and of the gain
  if (spot.energy > 0.0) {
    // The root of the energy, which levels off toward MAX_GAIN.
    float wanted = sqrt(spot.energy / (UNIT_ENERGY + spot.energy / (MAX_GAIN * MAX_GAIN)));
    bool isNew = slot.presence == 0.0;
    if (isNew) slot.gain = wanted;
    slot.centre = spot.centre;
    slot.color = mix(slot.color, spot.color, isNew ? 1.0 : min(2.5 * search.fadeStep, 1.0));
    change = vec2(min(search.fadeStep, 1.0 - slot.presence), gainChange(slot.gain, wanted));
  }

  float brightening = (slot.presence + change.x) * (slot.gain + change.y) - slot.presence * slot.gain;
  FlashLimit limit = limitFlash(slot.timer, brightening, search.deltaSeconds, search.flashSeconds);
  if (!limit.allows) change = vec2(0);

  vec2 ndc = slot.centre / search.viewport.zw * 2.0 - 1.0;
  result = gl_FragCoord.y < 1.0
    ? uvec4(floatBitsToUint(slot.presence + change.x), 0x3fffffffu, 0, floatBitsToUint(limit.timer))
    : uvec4(floatBitsToUint(vec3(ndc, (slot.gain + change.y) / MAX_GAIN)), packColor(slot.color));
}
