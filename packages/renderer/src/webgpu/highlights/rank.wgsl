// Drops a spot for which there are too few slots. Of two that claim one slot, the nearer keeps it.
fn rankOf(spot: vec4u) -> f32 { return claimOf(spot) * select(HYSTERESIS, 1.0, slotOf(spot) == NO_SLOT); }

fn run(at: vec2i) -> vec4u {
  let own = indexOf(at);
  let spot = texelAt(before, own);
  var ranked = spot;
  if claimOf(spot) == 0.0 { return ranked; }
  let last = placeOf(lastSlot(slotOf(spot) & 127, 1));
  var stronger = 0;
  for (var i = 0; i < tileCount() && stronger < i32(search.slots);) {
    let other = texelAt(before, i);
    if rankOf(other) > rankOf(spot) || (rankOf(other) == rankOf(spot) && i < own) { stronger++; }
    let nearer = distance(placeOf(spot), last) - distance(placeOf(other), last);
    let isRival = claimOf(other) > 0.0 && slotOf(other) == slotOf(spot) && i != own;
    if isRival && (nearer > 0.0 || (nearer == 0.0 && i < own)) { ranked.z |= u32(NO_SLOT) << 24; }
    i = nextOf(other, i);
  }
  if stronger == i32(search.slots) { ranked.w = 0; }
  return ranked;
}
