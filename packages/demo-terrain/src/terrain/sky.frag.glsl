uniform mat4 toRay;
uniform float sunRadius;
in vec2 ndc;
out vec4 color;

void main() {
  vec3 ray = normalize((toRay * vec4(ndc, 0, 1)).xyz);
  float fromSun = length(ray - toSun);
  vec3 light = skyColor(ray) + sunColor * 14.0 * smoothstep(sunRadius * 1.04, sunRadius * 0.96, fromSun);
  float away = (cloudLayer.x - eye.y) / max(ray.y, 0.01);
  float cover = cloudAt(eye.xz + ray.xz * away) * smoothstep(0.02, 0.07, ray.y);
  // Thin cloud glows toward the sun, and thick cloud shows its shaded underside.
  vec3 cloud = mix(horizon * 0.5 + sunset * 0.25 + sunColor * 0.05 / (0.06 + fromSun), zenith * 0.7 + sunset * 0.2, cover * 0.8);
  color = display(mix(light, cloud, cover));
}
