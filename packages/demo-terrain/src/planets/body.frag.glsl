uniform vec3 centre, toSun;
uniform float swell, living;
in vec3 place;
out vec4 color;

void main() {
  vec3 ray = normalize(place);
  vec3 nearest = ray * dot(centre, ray) - centre;
  float altitude = length(nearest) - 1.0;
  // Sunlight that grazes the air: red where it is deep, blue higher up, and brightest toward the sun.
  float glow = 0.25 + 0.0022 / (0.0006 + 1.0 - dot(ray, toSun));
  vec3 air = glow * (vec3(0.05, 0.2, 0.6) * exp(-abs(altitude) / 0.005) + vec3(0.9, 0.25, 0.04) * exp(-abs(altitude) / 0.0012));
  if (swell > 1.0) {
    color = vec4(display(air * smoothstep(swell - 1.0, 0.0, altitude)).rgb, 0);
    return;
  }
  vec3 normal = normalize(place - centre);
  vec2 map = normal.xy / (1.0 + abs(normal.z)) * 14.0;
  float land = smoothstep(0.46, 0.5, fractal(map, 5));
  float cloud = smoothstep(0.45, 0.8, fractal(map * vec2(2, 4) + 9.0, 5));
  vec3 albedo = mix(vec3(0.12 + 0.08 * land), mix(mix(vec3(0.02, 0.06, 0.16), vec3(0.1, 0.11, 0.07), land), vec3(0.7), cloud), living);
  float towns = land * (1.0 - cloud) * pow(fractal(map * 9.0, 3) * noise(map * 110.0) * 1.45, 7.0) * living;
  vec3 light = albedo * (2.5 * max(dot(normal, toSun), 0.0) + vec3(0.012, 0.018, 0.034)) + towns * vec3(1.0, 0.55, 0.18);
  color = display(light + air * living);
}
