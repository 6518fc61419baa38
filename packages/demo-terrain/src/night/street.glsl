uniform vec3 eye;

const vec3 SODIUM = vec3(1.0, 0.56, 0.22);
const vec3 MIST = vec3(0.014, 0.012, 0.019);

// The lamps stand in rows, so the nearest of each row gives its light without a loop over them.
float lampLight(vec3 place) {
  vec3 avenue = vec3(abs(place.x) - 8.0, place.y - 7.8, mod(place.z, 24.0) - 12.0);
  vec3 crossing = vec3(mod(place.x, 24.0) - 12.0, place.y - 7.8, mod(place.z + 55.5, 120.0) - 60.0);
  return 750.0 * (pow(dot(avenue, avenue) + 9.0, -1.5) + pow(dot(crossing, crossing) + 9.0, -1.5) * step(place.z, -60.0));
}

vec4 inMist(vec3 light, vec3 place) {
  return display(mix(MIST, light, exp(-length(place - eye) / 520.0)));
}
