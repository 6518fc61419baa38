// Makes a spot of a tile and its near neighbours, if it is the strongest of them and together they are small.

// Whether `other` belongs to the same bright thing. A disc's radius is 1.4 standard deviations.
fn touches(tile: Tile, other: Tile) -> bool {
  let reach = max(2.0 * (sqrt(tile.variance) + sqrt(other.variance)) + 2.0, 0.75 * search.tileSize);
  return other.energy > 0.0 && other.peak > tile.peak * BACKGROUND && distance(tile.centre, other.centre) < reach;
}

// A tile with its near neighbours. It has no energy if one of those is stronger.
fn merged(at: vec2i, own: Tile) -> Tile {
  var sum = Tile();
  for (var i = 0; i < 9; i++) {
    let other = tileAt(at + vec2i(i % 3, i / 3) - 1);
    if !touches(own, other) { continue; }
    // Of two that are equal, the first is the stronger. A spot's background is no spot.
    let isStronger = other.energy > own.energy || (other.energy == own.energy && i < 4);
    if isStronger || own.peak <= other.peak * BACKGROUND { return Tile(); }
    let offset = other.centre - own.centre;
    sum.energy += other.energy;
    sum.centre += other.energy * offset;
    sum.color += other.energy * other.color;
    sum.variance += other.energy * (other.variance + dot(offset, offset));
    sum.peak = max(sum.peak, other.peak);
  }
  let offset = sum.centre / sum.energy;
  return Tile(sum.energy, own.centre + offset, sum.color, max(sum.variance / sum.energy - dot(offset, offset), 0.0), sum.peak);
}

// Whether a tile two steps away is joined to a spot by one between them.
fn continues(at: vec2i, spot: Tile, far: Tile) -> bool {
  for (var i = 0; i < 9 && far.peak > spot.peak * BACKGROUND; i++) {
    let between = tileAt(at + vec2i(i % 3, i / 3) - 1);
    if touches(spot, between) && touches(between, far) { return true; }
  }
  return false;
}

// From 1 for a spot to 0 for what is wide, as a sky is, or goes on beyond its neighbours, as a lit edge does.
fn smallness(at: vec2i, spot: Tile) -> f32 {
  var beyond = 0.0;
  for (var i = 0; i < 25; i++) {
    let offset = vec2i(i % 5, i / 5) - 2;
    if max(abs(offset.x), abs(offset.y)) < 2 { continue; }
    let other = tileAt(at + offset);
    if continues(at, spot, other) { beyond += other.energy; }
  }
  let areaInTiles = spot.energy / (spot.peak * search.tileSize * search.tileSize);
  return (1.0 - smoothstep(1.25, 2.0, areaInTiles)) * (1.0 - smoothstep(0.1, 0.3, beyond / spot.energy));
}

fn isKnownLight(place: vec2f) -> bool {
  for (var i = 0; i < i32(search.knownLights); i++) {
    let light = fetchKnownLight(inputs, FIRST_LIGHT_TEXEL + i);
    if distance(place, light.centre) < light.radius + 0.5 * search.tileSize { return true; }
  }
  return false;
}

fn nearestSlot(place: vec2f) -> i32 {
  var nearest = NO_SLOT;
  var least = REACH * search.tileSize;
  for (var i = 0; i < i32(search.slots); i++) {
    let slot = lastSlot(i);
    let away = distance(place, slot.centre);
    if !isTaken(slot) || away >= least { continue; }
    least = away;
    nearest = i;
  }
  return nearest;
}

fn run(at: vec2i) -> vec4u {
  var spot = tileAt(at);
  if spot.peak > 0.0 { spot = merged(at, spot); }
  if spot.peak == 0.0 { return vec4u(); }
  // The threshold is soft: a flare comes in between it and twice that.
  let weight = smallness(at, spot) * smoothstep(0.0, search.threshold, spot.peak);
  if weight == 0.0 || isKnownLight(spot.centre) { return vec4u(); }
  return packSpot(Spot(spot.energy * weight * weight * search.pixelArea, spot.centre, spot.color, nearestSlot(spot.centre), 0));
}
