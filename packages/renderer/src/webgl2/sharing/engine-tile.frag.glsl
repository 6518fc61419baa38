// An engine tile that is larger than its tile gets sixteen taps, so that it loses no thin line.
uniform sampler2D drawn;
in vec2 uv;
flat in vec2 tap;
out vec4 color;

void main() {
  vec3 sum = vec3(0);
  int side = tap.x > 0.0 ? 4 : 1;
  for (int i = 0; i < side * side; i++) sum += textureLod(drawn, uv + (vec2(i & 3, i >> 2) - 1.5) * tap, 0.0).rgb;
  color = vec4(sum / float(side * side), 1);
}
