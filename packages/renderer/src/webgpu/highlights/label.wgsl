// Finds the root of each lit tile: the first of all the tiles that it is joined to. The walk goes left and down while it
// can, and then follows the outline. That leads either to an earlier tile, or back to the root.
fn run(start: vec2i) -> vec4u {
  var at = start;
  var node = textureLoad(before, at, 0);
  if node.y == 0 { return node; }
  var root = tileCount();
  var direction = 0u;
  var firstDirection = -1; // in which the walk left `root`
  for (var i = 0; i < LONGEST_WALK && root > 0; i++) {
    let index = indexOf(at);
    if index < root {
      root = index;
      direction = 7;
      firstDirection = -1;
    }
    // The first way on, counter-clockwise from the way back.
    let ways = textureLoad(before, at, 0).y;
    direction = (direction + 5) & 7;
    for (var turns = 0; turns < 7 && ((ways >> direction) & 1) == 0; turns++) { direction = (direction + 1) & 7; }
    if index == root && i32(direction) == firstDirection { break; }
    if firstDirection < 0 { firstDirection = i32(direction); }
    at += stepToward(direction);
  }
  node.x = (node.x & 0xffff) | (u32(root + 1) << 16);
  return node;
}
