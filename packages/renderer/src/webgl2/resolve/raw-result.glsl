// What a method writes for a light: the tint (r, g, b), the visible fraction (a), and the visible part's centre.
flat in int item;
out uvec4 result;

void writeResult(vec4 light, vec2 centre) {
  result = uvec4(packUnorm2x16(light.rg), packUnorm2x16(light.ba), packSnorm2x16(centre), 0);
}
