// Drops a spot for which there are too few slots. Of two that claim one slot, the nearer keeps it.
float claimOf(Spot spot) {
  return spot.energy * (spot.slot == NO_SLOT ? 1.0 : HYSTERESIS);
}

void main() {
  search = fetchSearch(inputs, 0);
  int own = ownIndex();
  Spot spot = spotAt(own);
  Spot ranked = spot;
  if (spot.energy > 0.0) {
    vec2 last = lastSlot(spot.slot & 127).centre;
    int stronger = 0;
    for (int i = 0; i < tileCount() && stronger < int(search.slots);) {
      Spot other = spotAt(i);
      if (claimOf(other) > claimOf(spot) || (claimOf(other) == claimOf(spot) && i < own)) stronger++;
      float nearer = distance(spot.centre, last) - distance(other.centre, last);
      bool isRival = other.energy > 0.0 && other.slot == spot.slot && i != own;
      if (isRival && (nearer > 0.0 || (nearer == 0.0 && i < own))) ranked.slot = NO_SLOT;
      i = other.next;
    }
    if (stronger == int(search.slots)) ranked.energy = 0.0;
  }
  result = packSpot(ranked);
}
