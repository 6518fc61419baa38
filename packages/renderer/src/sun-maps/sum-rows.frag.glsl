// Sums two rows of one tile. Each tap lies between four texels, and the bilinear filter averages them.
// Two short steps keep a GPU busier than one fragment that reads a whole tile.
out uvec4 sums;

void main() {
  ivec2 at = ivec2(gl_FragCoord) * ivec2(size, 2);
  float side = float(size);
  vec2 offset = vec2(0, at.y % size) + 1.0 - side * 0.5;
  vec2 perTexel = 1.0 / vec2(textureSize(maps, 0));
  vec4 light = vec4(0);
  vec2 extra = vec2(0); // moment in x; weight
  for (int x = 0; x < size; x += 2, offset.x += 2.0) {
    float weight = weightOf(offset, 2.0);
    vec3 texel = textureLod(maps, vec2(at + ivec2(x + 1, 1)) * perTexel, 0.0).rgb * weight;
    float passed = brightest(texel);
    light += vec4(texel, passed);
    extra += vec2(passed * offset.x, weight);
  }
  light /= side;
  extra = vec2(extra.x * 2.0 / side, extra.y) / side;
  sums = uvec4(packUnorm2x16(light.rg), packUnorm2x16(light.ba), floatBitsToUint(extra.x),
    packUnorm2x16(vec2(extra.y, 0)));
}
