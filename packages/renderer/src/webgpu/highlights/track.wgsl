// Moves one slot to its spot and fades it. The nth free slot takes the nth spot that has none.

fn spotOf(slot: i32, isFree: bool) -> Spot {
  var skipped = 0;
  for (var i = 0; isFree && i < slot; i++) { skipped += i32(!isTaken(lastSlot(i))); }
  for (var i = 0; i < tileCount();) {
    let spot = spotAt(i);
    if spot.energy > 0.0 && spot.slot == select(slot, NO_SLOT, isFree) {
      if skipped == 0 { return spot; }
      skipped--;
    }
    i = spot.next;
  }
  return Spot();
}

// Aliasing changes a tiny spot's gain up to about twofold from frame to frame, so a change of that size is followed slowly.
fn gainChange(gain: f32, wanted: f32) -> f32 {
  let change = wanted - gain;
  if search.fadeStep == 1.0 { return change; }
  let isFlicker = max(gain, wanted) < 2.5 * min(gain, wanted);
  let most = search.fadeStep * select(max(gain, wanted), 0.65 * gain, isFlicker);
  return clamp(change * min(2.5 * search.fadeStep, 1.0), -most, most);
}

fn run(at: vec2i) -> vec4u {
  var slot = lastSlot(at.x);
  let spot = spotOf(at.x, !isTaken(slot));
  var change = vec2f(-min(search.fadeStep, slot.presence), 0); // of the presence, and of the gain
  if spot.energy > 0.0 {
    // The root of the energy, which levels off toward MAX_GAIN.
    let wanted = sqrt(spot.energy / (UNIT_ENERGY + spot.energy / (MAX_GAIN * MAX_GAIN)));
    let isNew = slot.presence == 0.0;
    if isNew { slot.gain = wanted; }
    slot.centre = spot.centre;
    slot.color = mix(slot.color, spot.color, select(min(2.5 * search.fadeStep, 1.0), 1.0, isNew));
    change = vec2f(min(search.fadeStep, 1.0 - slot.presence), gainChange(slot.gain, wanted));
  }

  let brightening = (slot.presence + change.x) * (slot.gain + change.y) - slot.presence * slot.gain;
  let limit = limitFlash(slot.timer, brightening, search.deltaSeconds, search.flashSeconds);
  if !limit.allows { change = vec2f(); }

  if at.y == 0 { return vec4u(bitcast<u32>(slot.presence + change.x), 0x3fffffff, 0, bitcast<u32>(limit.timer)); }
  let ndc = slot.centre / search.viewport.zw * 2.0 - 1.0;
  return vec4u(bitcast<vec3u>(vec3f(ndc, (slot.gain + change.y) / MAX_GAIN)), packColor(slot.color));
}
