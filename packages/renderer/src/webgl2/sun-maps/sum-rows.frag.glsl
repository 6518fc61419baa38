// Sums one row of one tile. Two short steps keep a GPU busier than one fragment that reads a whole tile.
out uvec4 sums;

void main() {
  ivec2 at = ivec2(gl_FragCoord);
  ivec2 first = ivec2(at.x * size, at.y);
  float side = float(size);
  vec2 offset = vec2(0, at.y % size) + 0.5 - side * 0.5;
  vec4 light = vec4(0);
  vec2 extra = vec2(0); // moment in x; weight
  for (int x = 0; x < size; x++, offset.x++) {
    float weight = weightOf(offset);
    vec3 texel = texelFetch(maps, first + ivec2(x, 0), 0).rgb * weight;
    float passed = brightest(texel);
    light += vec4(texel, passed);
    extra += vec2(passed * offset.x, weight);
  }
  light /= side;
  extra = vec2(extra.x * 2.0 / side, extra.y) / side;
  sums = uvec4(packUnorm2x16(light.rg), packUnorm2x16(light.ba), floatBitsToUint(extra.x),
    packUnorm2x16(vec2(extra.y, 0)));
}
