// Visits the tiles of one source, in the passes that have the nodes in `before` and the tiles in `earlier`.

// The source's next tile after the one at `index`, or `tileCount()`. Joined tiles leave out no row.
int nextMember(int index, int root) {
  int end = min((cellOf(index).y + 2) * int(searchColumns), tileCount());
  for (int i = nextOf(texelAt(before, index), index); i < end;) {
    uvec4 node = texelAt(before, i);
    if (rootOf(node) == root) return i;
    i = nextOf(node, i);
  }
  return tileCount();
}

// A source's tile, or zeros if that is only background.
uvec4 memberAt(int index, float leastPeak) {
  uvec4 tile = texelAt(earlier, index);
  return peakOf(tile) > leastPeak ? tile : uvec4(0);
}
