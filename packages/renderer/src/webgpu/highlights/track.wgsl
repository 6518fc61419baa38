// Moves one slot to its spot and fades it. The nth free slot takes the nth spot that has none.

fn spotOf(slot: i32, isFree: bool) -> vec4u {
  var skipped = 0;
  for (var i = 0; isFree && i < slot; i++) { skipped += i32(!isTaken(i)); }
  for (var i = 0; i < tileCount();) {
    let spot = texelAt(before, i);
    if claimOf(spot) > 0.0 && slotOf(spot) == select(slot, NO_SLOT, isFree) {
      if skipped == 0 { return spot; }
      skipped--;
    }
    i = nextOf(spot, i);
  }
  return vec4u();
}

// The shares of a source's spots that `rank` has kept. They divide all of its gain among them.
fn keptShareOf(root: i32) -> f32 {
  var sum = 0.0;
  for (var i = root; i < tileCount();) {
    let spot = texelAt(before, i);
    if rootOf(spot) == root { sum += shareOf(spot); }
    i = nextOf(spot, i);
  }
  return max(sum, 1e-6);
}

// Aliasing changes a tiny spot's gain up to about twofold from frame to frame, so a change of that size is followed slowly.
fn gainChange(gain: f32, wanted: f32) -> f32 {
  let change = wanted - gain;
  if search.fadeStep == 1.0 { return change; }
  let isFlicker = max(gain, wanted) < 2.5 * min(gain, wanted);
  let most = search.fadeStep * select(max(gain, wanted), 0.65 * gain, isFlicker);
  return clamp(change * min(2.5 * search.fadeStep, 1.0), -most, most);
}

// A flare's light goes by its area as it does by its gain.
fn areaOf(width: f32) -> f32 { return (search.tileSize + width) * (search.tileSize + width); }

fn widthChange(width: f32, wanted: f32) -> f32 {
  let change = gainChange(areaOf(width), areaOf(wanted));
  return change / (sqrt(areaOf(width) + change) + search.tileSize + width);
}

fn lightOf(level: vec3f) -> f32 { return level.x * level.y * areaOf(level.z); }

fn run(at: vec2i) -> vec4u {
  let state = lastSlot(at.x, 0);
  var shown = lastSlot(at.x, 1);
  let spot = spotOf(at.x, !isTaken(at.x));
  var level = bitcast<vec3f>(vec3u(state.x, shown.w, shown.x)); // the presence, the gain over MAX_GAIN, and the width
  var change = vec3f(-min(search.fadeStep, level.x), 0, 0);
  if claimOf(spot) > 0.0 {
    let source = texelAt(earlier, rootOf(spot));
    let wanted = vec2f(gainOf(source) / MAX_GAIN * shareOf(spot) / keptShareOf(rootOf(spot)), widthOf(source));
    let isNew = level.x == 0.0;
    let follow = select(min(2.5 * search.fadeStep, 1.0), 1.0, isNew);
    if isNew { level = vec3f(0, wanted); }
    shown = vec4u(0, spot.y, packColor(mix(colorOf(shown), colorOf(spot), follow), 0), 0);
    change = vec3f(min(search.fadeStep, 1.0 - level.x), gainChange(level.y, wanted.x), widthChange(level.z, wanted.y));
  }

  let brightening = lightOf(level + change) - lightOf(level);
  let limit = limitFlash(bitcast<f32>(state.w), brightening, search.deltaSeconds, search.flashSeconds);
  if limit.allows { level += change; }
  let bits = bitcast<vec3u>(level);
  if at.y == 0 { return vec4u(bits.x, 0x3fffffff, 0, bitcast<u32>(limit.timer)); }
  return vec4u(bits.z, shown.yz, bits.y);
}
