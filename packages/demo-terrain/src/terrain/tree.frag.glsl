uniform sampler2D needles;
in vec2 uv;
in vec3 lit;
in vec3 glow;
out vec4 color;

void main() {
  vec4 texel = texture(needles, uv);
  if (texel.a < 0.5) discard;
  color = display(lit * (0.35 + 1.3 * texel.g) + glow);
}
