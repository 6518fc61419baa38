// Points each spot, and the first tile of each row, to the next spot in its row or else to the next row.
void main() {
  search = fetchSearch(inputs, 0);
  ivec2 at = ivec2(gl_FragCoord);
  result = texelBefore(at);
  if (result.x == 0u && at.x > 0) return;
  int x = at.x + 1;
  while (x < int(search.columns) && texelFetch(before, ivec2(x, at.y), 0).x == 0u) x++;
  result.w = uint(at.y * int(search.columns) + x);
}
