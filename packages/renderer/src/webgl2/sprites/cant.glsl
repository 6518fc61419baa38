// Turns a place from the head's axis to an eye's, as eye.ts of the core does, or with the sines negated back. Divide the result by its z.
vec3 turnBy(vec2 place, vec2 sines) {
  float cosine = sqrt(1.0 - sines.x * sines.y);
  return vec3(place.x * cosine - sines.x, place.y, max(cosine + place.x * sines.y, 1e-3));
}
