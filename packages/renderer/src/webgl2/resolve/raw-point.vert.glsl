// One point for each light of a batch, on its texel of the 256 by 64 raw texture.
uniform sampler2D targets;
flat out int item;

void main() {
  item = VERTEX;
  int texel = int(fetch(targets, item).x);
  gl_Position = vec4((vec2(texel & 255, texel >> 8) + 0.5) / vec2(128, 32) - 1.0, 0.5, 1.0);
  gl_PointSize = 1.0;
}
