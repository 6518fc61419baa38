uniform sampler2D maps;
uniform int size;
uniform int rows;
uniform bool square;

// The lower left texel of a tile.
ivec2 cornerOf(int tile) {
  return ivec2(tile / rows, tile % rows) * size;
}

// How much of a cell lies on the light. `offset` is from the tile's centre, and both it and `width` are in texels.
float weightOf(vec2 offset, float width) {
  return square ? 1.0 : clamp((float(size) * 0.5 - length(offset)) / width + 0.5, 0.0, 1.0);
}

// A coloured pane tints the light and does not hide it, so the brightest channel counts.
float brightest(vec3 light) {
  return max(light.r, max(light.g, light.b));
}
