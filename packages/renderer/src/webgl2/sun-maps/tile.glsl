uniform sampler2D maps;
uniform int size;
uniform int rows;
uniform bool square;

// The lower left texel of a tile.
ivec2 cornerOf(int tile) {
  return ivec2(tile / rows, tile % rows) * size;
}

// 1 if a texel counts. `offset` is from the tile's centre, in texels. No texel outside the disc has any weight, so a
// light that is just hidden gives exactly 0.
float weightOf(vec2 offset) {
  return float(square || dot(offset, offset) * 4.0 < float(size * size));
}

// A coloured pane tints the light and does not hide it, so the brightest channel counts.
float brightest(vec3 light) {
  return max(light.r, max(light.g, light.b));
}
