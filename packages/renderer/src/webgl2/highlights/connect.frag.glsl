// Notes in y which neighbours each lit tile is joined to, a bit for each direction. It also points each lit tile, and the
// first tile of each row, to the next lit one in its row or else to the next row.

// Whether the light of two tiles meets. A disc's radius is 1.4 standard deviations.
bool touches(uvec4 tile, uvec4 other) {
  float reach = max(2.0 * (sqrt(varianceOf(tile)) + sqrt(varianceOf(other))) + 2.0, 0.75 * searchTileSize);
  return other.x != 0u && distance(placeOf(tile), placeOf(other)) < reach;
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
  for (int direction = 0; direction < 8; direction++) {
    ivec2 near = at + stepToward(direction);
    if (min(near.x, near.y) < 0 || near.x >= int(searchColumns) || near.y >= int(searchRows)) continue;
    uvec4 other = texelFetch(before, near, 0);
    if (!touches(tile, other)) continue;
    bool isDimmer = peakOf(tile) <= peakOf(other) * BACKGROUND;
    if (isDimmer && energyOf(tile) * 8.0 < energyOf(other)) result.x |= 0x8000u;
    if (!isDimmer && peakOf(other) > peakOf(tile) * BACKGROUND) result.y |= 1u << direction;
  }
}
