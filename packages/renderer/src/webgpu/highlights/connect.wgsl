// Notes in y which neighbours each lit tile is joined to, a bit for each direction, and in z how much of them all is lit.
// It also points each lit tile, and the first tile of each row, to the next lit one in its row or else to the next row.

// All zeros outside the grid.
fn tileAt(at: vec2i) -> vec4u {
  if min(at.x, at.y) < 0 || at.x >= i32(search.columns) || at.y >= i32(search.rows) { return vec4u(); }
  return textureLoad(before, at, 0);
}

// Whether the light of two tiles meets. A disc's radius is 1.4 standard deviations.
fn touches(tile: vec4u, other: vec4u) -> bool {
  let reach = max(2.0 * (sqrt(varianceOf(tile)) + sqrt(varianceOf(other))) + 2.0, 0.75 * search.tileSize);
  return other.x != 0 && distance(placeOf(tile), placeOf(other)) < reach;
}

// Whether a tile looks like part of a wall or a sky: it is well covered, and its light goes on far along its row and column.
fn isInWall(at: vec2i) -> bool {
  let tile = tileAt(at);
  if coverOf(tile) < 0.5 { return false; }
  var runs = vec2f(1);
  for (var direction = 0u; direction < 8; direction += 2) {
    let stride = stepToward(direction);
    for (var far = at + stride; peakOf(tileAt(far)) > peakOf(tile) * BACKGROUND; far += stride) { runs += vec2f(abs(stride)); }
  }
  runs /= vec2f(search.columns, search.rows);
  return runs.x * runs.y > 0.3 || runs.x > 0.9;
}

fn run(at: vec2i) -> vec4u {
  let tile = textureLoad(before, at, 0);
  var node = vec4u();
  if tile.x == 0 && at.x > 0 { return node; }
  var next = at + vec2i(1, 0);
  while next.x < i32(search.columns) && textureLoad(before, next, 0).x == 0 { next.x++; }
  node.x = u32(indexOf(next));
  if tile.x == 0 { return node; }
  node.x |= u32(indexOf(at) + 1) << 16;
  node.z = tile.z >> 24;
  for (var direction = 0u; direction < 8; direction++) {
    let near = at + stepToward(direction);
    let other = tileAt(near);
    if !touches(tile, other) { continue; }
    // A glint on a wall is a source of its own, and the hot core of a lamp is not.
    let isBrighter = peakOf(other) < peakOf(tile) * BACKGROUND;
    let isApart = (isBrighter || peakOf(tile) < peakOf(other) * BACKGROUND) && isInWall(select(at, near, isBrighter));
    if !isApart { node += vec4u(0, 1u << direction, other.z >> 24, 0); }
    else if isBrighter { node.x |= 0x8000; }
  }
  return node;
}
