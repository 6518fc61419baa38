// Turns a tile's accumulators back into one number.
uniform sampler2D accumulators;
uniform int perTile;
uniform float whole; // the sum of an empty map

void main() {
  vec4 sum = vec4(0);
  for (int i = 0; i < perTile; i++) sum += round(fetch(accumulators, item * perTile + i) * 255.0);
  writeResult(vec4(1, 1, 1, dot(sum, vec4(1, 4, 16, 64)) / whole), vec2(0));
}
