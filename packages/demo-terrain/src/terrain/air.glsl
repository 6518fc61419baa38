// The sky, and the haze that it puts between the eye and the land. daylight.ts gives the colours for the hour.
uniform vec3 eye, toSun, sunColor, zenith, horizon, sunset;

vec3 skyColor(vec3 ray) {
  float up = max(ray.y, 0.0);
  float facing = dot(ray, toSun);
  float toward = max(facing * 0.5 + 0.5, 0.0);
  float low = exp(-up * 5.5);
  vec3 sky = mix(zenith, mix(horizon, sunset, toward * toward * toward), low);
  return sky + sunColor * (0.0035 / (1.022 - facing));
}

// The light that the air adds, and in alpha how much of a place it hides. Haze lies thickest in the valleys.
vec4 hazeAt(vec3 place) {
  vec3 ray = place - eye;
  float away = length(ray);
  float hidden = 1.0 - exp(-away * (0.00011 + 0.00022 * exp(-max(place.y + eye.y, 0.0) / 260.0)));
  ray = normalize(vec3(ray.x, abs(ray.y) * 0.3 + away * 0.12, ray.z));
  return vec4(mix(zenith * 1.15, skyColor(ray), 0.22 + 0.55 * hidden) * hidden, hidden);
}
