uniform sampler2D grain, lightMap, heights;
uniform float seconds;
in vec3 place;
out vec4 color;

void main() {
  vec3 ray = normalize(place - eye);
  vec2 ripples = vec2(texture(grain, place.xz / vec2(90, 22) + seconds * 0.01).r, texture(grain, place.xz / vec2(60, 13) - seconds * 0.013).r);
  vec3 mirrored = reflect(ray, normalize(vec3(ripples.x - 0.5, 11.0, ripples.y - 0.5)));
  // A few steps over the heights find the hills in the water.
  float clear = 1.0;
  for (float away = 330.0; away < 4000.0; away *= 1.6) {
    float land = textureLod(heights, toGrid(place.xz + mirrored.xz * away) * 0.5 + 0.5, 0.0).r;
    clear = min(clear, 0.5 + 40.0 * (mirrored.y - land / away));
  }
  vec3 sky = skyColor(mirrored) + sunColor * 5.0 * pow(max(dot(mirrored, toSun), 0.0), 900.0);
  vec3 seen = mix(zenith * 0.35 + sunset * 0.045, sky, max(clear, 0.0));
  vec4 haze = hazeAt(place);
  color = display(mix(zenith * vec3(0.1, 0.22, 0.16), seen, 0.25 + 0.75 * pow(1.0 + ray.y, 3.0)) * (1.0 - haze.a) + haze.rgb);
}
