// Visits the tiles of one source, in the passes that have the nodes in `before` and the tiles in `earlier`.

// The source's next tile after the one at `index`, or `tileCount()`. Joined tiles leave out no row.
fn nextMember(index: i32, root: i32) -> i32 {
  let end = min((cellOf(index).y + 2) * i32(search.columns), tileCount());
  for (var i = nextOf(texelAt(before, index), index); i < end;) {
    let node = texelAt(before, i);
    if rootOf(node) == root { return i; }
    i = nextOf(node, i);
  }
  return tileCount();
}

// A source's tile, or zeros if that is only background.
fn memberAt(index: i32, leastPeak: f32) -> vec4u {
  let tile = texelAt(earlier, index);
  return select(vec4u(), tile, peakOf(tile) > leastPeak);
}
