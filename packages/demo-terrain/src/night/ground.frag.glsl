// The sky, and the ground where a ray meets it.
uniform mat4 toRay;
in vec2 ndc;
out vec4 color;

void main() {
  vec3 ray = normalize((toRay * vec4(ndc, 0, 1)).xyz);
  if (ray.y > -0.002) {
    color = display(mix(vec3(0.0012, 0.002, 0.007), MIST, exp(-ray.y * 7.0)));
    return;
  }
  vec3 place = eye - ray * eye.y / ray.y;
  float x = abs(place.x);
  float road = max(step(x, 8.0), step(abs(mod(place.z + 60.0, 120.0) - 60.0), 5.0) * step(place.z, -60.0));
  float paint = step(abs(x - 0.2), 0.07) + step(abs(x - 4.0), 0.07) * step(mod(place.z, 9.0), 3.0) + step(abs(x - 7.6), 0.07);
  float worn = 0.7 + 0.6 * noise(place.xz * vec2(0.9, 0.12));
  vec3 albedo = mix(x < 12.5 ? vec3(0.11) : vec3(0.03, 0.05, 0.02), vec3(0.05 * worn + 0.4 * paint), road);
  color = inMist(albedo * (SODIUM * lampLight(place) + vec3(0.03, 0.035, 0.07)), place);
}
