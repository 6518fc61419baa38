// Drops a spot for which there are too few slots. Of two that claim one slot, the nearer keeps it.
fn claimOf(spot: Spot) -> f32 { return spot.energy * select(HYSTERESIS, 1.0, spot.slot == NO_SLOT); }

fn run(at: vec2i) -> vec4u {
  let own = at.y * i32(search.columns) + at.x;
  let spot = spotAt(own);
  var ranked = spot;
  if spot.energy > 0.0 {
    let last = lastSlot(spot.slot & 127).centre;
    var stronger = 0;
    for (var i = 0; i < tileCount() && stronger < i32(search.slots);) {
      let other = spotAt(i);
      if claimOf(other) > claimOf(spot) || (claimOf(other) == claimOf(spot) && i < own) { stronger++; }
      let nearer = distance(spot.centre, last) - distance(other.centre, last);
      let isRival = other.energy > 0.0 && other.slot == spot.slot && i != own;
      if isRival && (nearer > 0.0 || (nearer == 0.0 && i < own)) { ranked.slot = NO_SLOT; }
      i = other.next;
    }
    if stronger == i32(search.slots) { ranked.energy = 0.0; }
  }
  return packSpot(ranked);
}
