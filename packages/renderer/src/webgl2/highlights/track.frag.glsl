// Moves one slot to its spot and fades it. The nth free slot takes the nth spot that has none.

uvec4 spotOf(int slot, bool isFree) {
  int skipped = 0;
  for (int i = 0; isFree && i < slot; i++) skipped += isTaken(i) ? 0 : 1;
  for (int i = 0; i < tileCount();) {
    uvec4 spot = texelAt(before, i);
    if (claimOf(spot) > 0.0 && slotOf(spot) == (isFree ? NO_SLOT : slot) && skipped-- == 0) return spot;
    i = nextOf(spot, i);
  }
  return uvec4(0);
}

// The shares of a source's spots that `rank` has kept. They divide all of its gain among them.
float keptShareOf(int root) {
  float sum = 0.0;
  for (int i = root; i < tileCount();) {
    uvec4 spot = texelAt(before, i);
    if (rootOf(spot) == root) sum += shareOf(spot);
    i = nextOf(spot, i);
  }
  return max(sum, 1e-6);
}

// Aliasing changes a tiny spot's gain up to about twofold from frame to frame, so a change of that size is followed slowly.
float gainChange(float gain, float wanted) {
  float change = wanted - gain;
  if (searchFadeStep == 1.0) return change;
  bool isFlicker = max(gain, wanted) < 2.5 * min(gain, wanted);
  float most = searchFadeStep * (isFlicker ? 0.65 * gain : max(gain, wanted));
  return clamp(change * min(2.5 * searchFadeStep, 1.0), -most, most);
}

// A flare's light goes by its area as it does by its gain.
float areaOf(float width) {
  return (searchTileSize + width) * (searchTileSize + width);
}

float widthChange(float width, float wanted) {
  float change = gainChange(areaOf(width), areaOf(wanted));
  return change / (sqrt(areaOf(width) + change) + searchTileSize + width);
}

float lightOf(vec3 level) {
  return level.x * level.y * areaOf(level.z);
}

void main() {
  loadSearch(inputs, 0);
  int slot = int(gl_FragCoord.x);
  uvec4 state = lastSlot(slot, 0);
  uvec4 shown = lastSlot(slot, 1);
  uvec4 spot = spotOf(slot, !isTaken(slot));
  vec3 level = uintBitsToFloat(uvec3(state.x, shown.w, shown.x)); // the presence, the gain over MAX_GAIN, and the width
  vec3 change = vec3(-min(searchFadeStep, level.x), 0, 0);
  if (claimOf(spot) > 0.0) {
    uvec4 source = texelAt(earlier, rootOf(spot));
    vec2 wanted = vec2(gainOf(source) / MAX_GAIN * shareOf(spot) / keptShareOf(rootOf(spot)), widthOf(source));
    bool isNew = level.x == 0.0;
    float follow = isNew ? 1.0 : min(2.5 * searchFadeStep, 1.0);
    if (isNew) level.yz = wanted;
    shown.yz = uvec2(spot.y, packColor(mix(colorOf(shown), colorOf(spot), follow), 0));
    change = vec3(min(searchFadeStep, 1.0 - level.x), gainChange(level.y, wanted.x), widthChange(level.z, wanted.y));
  }

  float timer = uintBitsToFloat(state.w);
  if (limitFlash(timer, lightOf(level + change) - lightOf(level), searchDeltaSeconds, searchFlashSeconds)) level += change;
  uvec3 bits = floatBitsToUint(level);
  result = gl_FragCoord.y < 1.0 ? uvec4(bits.x, 0x3fffffffu, 0, floatBitsToUint(timer)) : uvec4(bits.z, shown.yz, bits.y);
}
