// Finds the root of each lit tile: the first of all the tiles that it is joined to. The walk goes left and down while it
// can, and then follows the outline. That leads either to an earlier tile, or back to the root.
void main() {
  loadSearch(inputs, 0);
  ivec2 at = ivec2(gl_FragCoord);
  result = texelFetch(before, at, 0);
  if (result.y == 0u) return;
  int root = tileCount();
  int direction = 0;
  int firstDirection = -1; // in which the walk left `root`
  for (int i = 0; i < int(LONGEST_WALK) && root > 0; i++) {
    int index = indexOf(at);
    if (index < root) {
      root = index;
      direction = 7;
      firstDirection = -1;
    }
    // The first way on, counter-clockwise from the way back.
    uint ways = texelFetch(before, at, 0).y;
    direction = (direction + 5) & 7;
    for (int turns = 0; turns < 7 && (ways >> direction & 1u) == 0u; turns++) direction = (direction + 1) & 7;
    if (index == root && direction == firstDirection) break;
    if (firstDirection < 0) firstDirection = direction;
    at += stepToward(direction);
  }
  result.x = result.x & 0xffffu | uint(root + 1) << 16;
}
