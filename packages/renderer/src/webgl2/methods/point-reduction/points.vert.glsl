// One point for each texel of each tile, or for each four. Blending adds the points into accumulator texels.
// A byte overflows after 255 steps, so each point's value is split into four base-4 digits, one a channel, and 64
// points share an accumulator: at most 192 steps. Every addition is a whole number of steps, so the sum is exact.
uniform int stride; // 1, or 2 for the bilinear variant
uniform int perTile; // accumulators
uniform vec2 targetSize;
flat out vec4 digits;

void main() {
  int side = size / stride;
  int tile = VERTEX / (side * side);
  int point = VERTEX % (side * side);
  // With a stride of 2 this is the corner between four texels, and the bilinear filter averages them.
  vec2 at = (vec2(point % side, point / side) + 0.5) * float(stride);
  vec3 light = textureLod(maps, (vec2(cornerOf(tile)) + at) / vec2(textureSize(maps, 0)), 0.0).rgb;
  float weight = 0.0;
  for (int i = 0; i < 4; i++) weight += weightOf(at - float(size) * 0.5 + (vec2(i & 1, i >> 1) - 0.5) * float(stride - 1));
  int value = int(brightest(light) * weight * 63.0 + 0.5);
  digits = vec4(ivec4(value) >> ivec4(0, 2, 4, 6) & 3) / 255.0;
  int accumulator = tile * perTile + point / 64;
  gl_Position = vec4((vec2(accumulator & 1023, accumulator >> 10) + 0.5) / targetSize * 2.0 - 1.0, 0.5, 1.0);
  gl_PointSize = 1.0;
}
