// Cuts each source by a square lattice that moves with it, and makes a spot of each square, at its first tile.

// A place in the lattice, where the middles of the squares are whole numbers.
fn toLattice(source: vec4u, place: vec2f) -> vec2f {
  let offset = (place - placeOf(source)) / spacingOf(source);
  let axis = vec2f(cos(angleOf(source)), sin(angleOf(source)));
  return vec2f(dot(offset, axis), offset.y * axis.x - offset.x * axis.y);
}

fn isKnownLight(place: vec2f, radius: f32) -> bool {
  for (var i = 0; i < i32(search.knownLights); i++) {
    let light = fetchKnownLight(inputs, FIRST_LIGHT_TEXEL + i);
    if distance(place, light.centre) < light.radius + radius { return true; }
  }
  return false;
}

fn nearestSlot(place: vec2f) -> i32 {
  var nearest = NO_SLOT;
  var least = REACH * search.tileSize;
  for (var i = 0; i < i32(search.slots); i++) {
    let away = distance(place, placeOf(lastSlot(i, 1)));
    if away >= least || !isTaken(i) { continue; }
    least = away;
    nearest = i;
  }
  return nearest;
}

// The list leaves out the rest of a wall's tiles in this row, so that the passes after this one need not visit them.
fn nextBeyondWall(start: i32, root: i32) -> i32 {
  var next = start;
  while cellOf(next).x > 0 && rootOf(texelAt(before, next)) == root { next = nextOf(texelAt(before, next), next); }
  return next;
}

fn run(at: vec2i) -> vec4u {
  let own = indexOf(at);
  let node = vec4u(texelAt(before, own).x, 0, 0, 0);
  let root = rootOf(node);
  if root < 0 { return node; }
  let source = texelAt(before, root);
  if gainOf(source) == 0.0 { return vec4u(u32(nextBeyondWall(nextOf(node, own), root)), 0, 0, 0); }
  let first = memberAt(own, leastPeakOf(source));
  if first.x == 0 { return node; }

  let square = round(toLattice(source, placeOf(first)));
  var sourceEnergy = 0.0;
  var energy = 0.0;
  var moments = vec3f(); // of x, of y, and of the square distance, all from the first tile's place
  var light = vec3f();
  for (var i = root; i < tileCount(); i = nextMember(i, root)) {
    let tile = memberAt(i, leastPeakOf(source));
    let place = toLattice(source, placeOf(tile));
    if tile.x != 0 && i < own && all(round(place) == square) { return node; }
    // A tile on a square's edge counts in part, so that the spot does not jump as tiles cross it.
    let inside = saturate(0.5 + (0.5 - abs(place - square)) * spacingOf(source) / search.tileSize);
    let part = energyOf(tile) * inside.x * inside.y;
    let offset = placeOf(tile) - placeOf(first);
    sourceEnergy += energyOf(tile);
    energy += part;
    moments += part * vec3f(offset, dot(offset, offset));
    light += part * colorOf(tile);
  }
  moments /= energy;
  let place = placeOf(first) + moments.xy;
  let radius = max(sqrt(max(moments.z - dot(moments.xy, moments.xy), 0.0)), 0.5 * search.tileSize);
  // The middle spot stands for its whole source, which so keeps a flare where slots are few.
  var claim = gainOf(source) * sqrt(select(energy, sourceEnergy, all(square == vec2f())) * search.pixelArea / UNIT_ENERGY);
  if isKnownLight(place, radius) { claim = 0.0; }
  return vec4u(node.x, packPlace(place), packColor(light, nearestSlot(place)), pack2x16float(vec2f(min(claim, 6e4), energy / sourceEnergy)));
}
