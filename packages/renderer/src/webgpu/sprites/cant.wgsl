// Turns a place from the head's axis to an eye's, as eye.ts of the core does, or with the sines negated back. Divide the result by its z.
fn turnBy(place: vec2f, sines: vec2f) -> vec3f {
  let cosine = sqrt(1.0 - sines.x * sines.y);
  return vec3f(place.x * cosine - sines.x, place.y, max(cosine + place.x * sines.y, 1e-3));
}
