// Notes in y which neighbours each lit tile is joined to, a bit for each direction. It also points each lit tile, and the
// first tile of each row, to the next lit one in its row or else to the next row.

// Whether the light of two tiles meets. A disc's radius is 1.4 standard deviations.
fn touches(tile: vec4u, other: vec4u) -> bool {
  let reach = max(2.0 * (sqrt(varianceOf(tile)) + sqrt(varianceOf(other))) + 2.0, 0.75 * search.tileSize);
  return other.x != 0 && distance(placeOf(tile), placeOf(other)) < reach;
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
  for (var direction = 0u; direction < 8; direction++) {
    let near = at + stepToward(direction);
    if min(near.x, near.y) < 0 || near.x >= i32(search.columns) || near.y >= i32(search.rows) { continue; }
    let other = textureLoad(before, near, 0);
    if !touches(tile, other) { continue; }
    let isDimmer = peakOf(tile) <= peakOf(other) * BACKGROUND;
    if isDimmer && energyOf(tile) * 8.0 < energyOf(other) { node.x |= 0x8000; }
    if !isDimmer && peakOf(other) > peakOf(tile) * BACKGROUND { node.y |= 1u << direction; }
  }
  return node;
}
