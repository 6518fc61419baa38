// From a viewport's normalized device coordinates to those of the whole target.
fn inTarget(place: vec2f) -> vec4f {
  return vec4f(place * settings().toClip.xy + settings().toClip.zw, 0.5, 1);
}

// Noise of under half a step either way breaks up bands and never lifts black. Alpha covers the colour, because a
// premultiplied canvas leaves colour above alpha undefined.
fn withNoise(light: vec3f, pixel: vec2f, salt: f32) -> vec4f {
  let color = light + (fract(dot(pixel, vec2f(0.7548777, 0.5698403)) + salt) - 0.5) * settings().dither;
  return vec4f(color, min(max(color.r, max(color.g, color.b)), 1.0));
}
