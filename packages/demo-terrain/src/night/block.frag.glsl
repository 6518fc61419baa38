in vec3 place;
flat in float kind;
out vec4 color;

void main() {
  vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
  vec3 light = (kind == 3.0 ? vec3(0.04, 0.06, 0.1) : vec3(0.13)) * (SODIUM * (lampLight(place) * (0.5 + 0.5 * normal.y) + 0.02) + vec3(0.012, 0.016, 0.035) * (1.0 + normal.z * 0.5));
  if (kind == 4.0) light = SODIUM * 0.03 * lampLight(place);
  vec2 wall = vec2(abs(normal.x) > 0.5 ? place.z : place.x, place.y) / vec2(2.4, 3.1);
  vec2 pane = abs(fract(wall) - 0.5);
  if (kind == 1.0 && normal.y < 0.5 && pane.x < 0.27 && pane.y < 0.2) {
    light = light * 0.3 + step(0.76, hash(wall)) * mix(vec3(0.4, 0.22, 0.08), vec3(0.14, 0.2, 0.26), step(0.75, hash(wall + 31.0))) * hash(wall + 7.0);
  }
  if (kind == 2.0) light = SODIUM * 8.0;
  // A fence is a thin box with pickets cut into it, as its alpha mask has them.
  if (kind == 4.0 && fract(place.z * 2.5) > 0.375 && abs(place.y - 1.925) > 0.069 && abs(place.y - 0.275) > 0.069) discard;
  color = inMist(light, place);
}
