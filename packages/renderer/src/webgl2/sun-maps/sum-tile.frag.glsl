// Sums the row sums of one tile into its light's texel.
uniform usampler2D rowSums;

void main() {
  ivec2 corner = cornerOf(item);
  vec4 light = vec4(0);
  vec3 extra = vec3(0); // moments in x and y; weight
  for (int y = 0; y < size; y++) {
    uvec4 sums = texelFetch(rowSums, ivec2(corner.x / size, corner.y + y), 0);
    vec4 row = vec4(unpackUnorm2x16(sums.x), unpackUnorm2x16(sums.y));
    light += row;
    extra += vec3(uintBitsToFloat(sums.z), row.a * (float(y * 2 + 1) / float(size) - 1.0), unpackUnorm2x16(sums.w).x);
  }
  writeResult(light / vec4(vec3(brightest(light.rgb) + 1e-20), extra.z), extra.xy / (light.a + 1e-20));
}
