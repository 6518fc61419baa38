// A flat landscape to judge a flare against: sky, clouds, and ridges that fade into haze.
uniform vec3 zenith, horizon, ground, cloud;
uniform float stars, aspect;
in vec2 ndc;
out vec4 color;

void main() {
  vec2 at = vec2(ndc.x * aspect, ndc.y);
  float up = max(at.y + 0.3, 0.0);
  vec3 light = mix(zenith, horizon, exp(-up * 3.2));
  vec2 overhead = vec2(at.x, 2.5) / (up + 0.25);
  light = mix(light, cloud, smoothstep(0.5, 0.85, fractal(overhead * vec2(0.7, 1.1), 6)) * 0.55 * min(up * 4.0, 1.0));
  vec2 grid = at * 70.0;
  light += stars * pow(hash(grid), 90.0) * smoothstep(0.35, 0.0, length(fract(grid) - 0.5)) * up;
  for (float ridge = 0.0; ridge < 5.0; ridge++) {
    float top = -0.38 - ridge * 0.135 + fractal(vec2(at.x * (1.3 - ridge * 0.13) + ridge * 9.0, ridge * 5.0), 8) * 0.42;
    float haze = exp(-ridge * 0.95) * 0.5 * (0.7 + 0.9 * min(top - at.y, 0.4));
    vec3 land = mix(ground * (0.5 + fractal(at * vec2(9, 16), 5)), mix(horizon, zenith, 0.55), haze);
    light = mix(light, land, clamp((top - at.y) / fwidth(at.y) + 0.5, 0.0, 1.0));
  }
  color = display(light);
}
