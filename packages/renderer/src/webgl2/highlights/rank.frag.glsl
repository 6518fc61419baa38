// Drops a spot for which there are too few slots. Of two that claim one slot, the nearer keeps it.
float rankOf(uvec4 spot) {
  return claimOf(spot) * (slotOf(spot) == NO_SLOT ? 1.0 : HYSTERESIS);
}

void main() {
  loadSearch(inputs, 0);
  int own = indexOf(ivec2(gl_FragCoord));
  uvec4 spot = texelAt(before, own);
  result = spot;
  if (claimOf(spot) == 0.0) return;
  vec2 last = placeOf(lastSlot(slotOf(spot) & 127, 1));
  int stronger = 0;
  for (int i = 0; i < tileCount() && stronger < int(searchSlots);) {
    uvec4 other = texelAt(before, i);
    if (rankOf(other) > rankOf(spot) || (rankOf(other) == rankOf(spot) && i < own)) stronger++;
    float nearer = distance(placeOf(spot), last) - distance(placeOf(other), last);
    bool isRival = claimOf(other) > 0.0 && slotOf(other) == slotOf(spot) && i != own;
    if (isRival && (nearer > 0.0 || (nearer == 0.0 && i < own))) result.z |= uint(NO_SLOT) << 24;
    i = nextOf(other, i);
  }
  if (stronger == int(searchSlots)) result.w = 0u;
}
