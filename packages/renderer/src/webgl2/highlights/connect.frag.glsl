// Notes in y which neighbours each lit tile is joined to, a bit for each direction, and in z how much of them all is lit.
// It also points each lit tile, and the first tile of each row, to the next lit one in its row or else to the next row.

// All zeros outside the grid.
uvec4 tileAt(ivec2 at) {
  bool isInside = min(at.x, at.y) >= 0 && at.x < int(searchColumns) && at.y < int(searchRows);
  return isInside ? texelFetch(before, at, 0) : uvec4(0);
}

// Whether the light of two tiles meets. A disc's radius is 1.4 standard deviations.
bool touches(uvec4 tile, uvec4 other) {
  float reach = max(2.0 * (sqrt(varianceOf(tile)) + sqrt(varianceOf(other))) + 2.0, 0.75 * searchTileSize);
  return other.x != 0u && distance(placeOf(tile), placeOf(other)) < reach;
}

// Whether a tile looks like part of a wall or a sky: it is well covered, and its light goes on far along its row and column.
bool isInWall(ivec2 at) {
  uvec4 tile = tileAt(at);
  if (coverOf(tile) < 0.5) return false;
  vec2 runs = vec2(1);
  for (int direction = 0; direction < 8; direction += 2) {
    ivec2 stride = stepToward(direction);
    for (ivec2 far = at + stride; peakOf(tileAt(far)) > peakOf(tile) * BACKGROUND; far += stride) runs += vec2(abs(stride));
  }
  runs /= vec2(searchColumns, searchRows);
  return runs.x * runs.y > 0.3 || runs.x > 0.9;
}

void main() {
  loadSearch(inputs, 0);
  ivec2 at = ivec2(gl_FragCoord);
  uvec4 tile = texelFetch(before, at, 0);
  result = uvec4(0);
  if (tile.x == 0u && at.x > 0) return;
  ivec2 next = at + ivec2(1, 0);
  while (next.x < int(searchColumns) && texelFetch(before, next, 0).x == 0u) next.x++;
  result.x = uint(indexOf(next));
  if (tile.x == 0u) return;
  result.x |= uint(indexOf(at) + 1) << 16;
  result.z = tile.z >> 24;
  for (int direction = 0; direction < 8; direction++) {
    ivec2 near = at + stepToward(direction);
    uvec4 other = tileAt(near);
    if (!touches(tile, other)) continue;
    // A glint on a wall is a source of its own, and the hot core of a lamp is not.
    bool isBrighter = peakOf(other) < peakOf(tile) * BACKGROUND;
    bool isApart = (isBrighter || peakOf(tile) < peakOf(other) * BACKGROUND) && isInWall(isBrighter ? near : at);
    if (!isApart) result.yz += uvec2(1u << direction, other.z >> 24);
    else if (isBrighter) result.x |= 0x8000u;
  }
}
