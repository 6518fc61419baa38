// From a viewport's normalized device coordinates to those of the whole target.
fn inTarget(place: vec2f) -> vec4f {
  return vec4f(place * settings().toClip.xy + settings().toClip.zw, 0.5, 1);
}

// Noise of under half a step either way breaks up bands and never lifts black.
fn dithered(light: vec3f, pixel: vec2f, salt: f32) -> vec3f {
  return light + (fract(dot(pixel, vec2f(0.7548777, 0.5698403)) + salt) - 0.5) * settings().dither;
}

// `uiPasses` is declared with the pipeline, since it may need a binding.
fn toTarget(light: vec3f, alpha: f32, pixel: vec2f) -> vec4f {
  var color = light;
  if LINEAR {
    // Unlike min, this also replaces the NaN that filtering makes of an infinite texel.
    let range = settings().range;
    color = select(vec3f(range.y), light * range.x, light * range.x < vec3f(range.y));
  } else if FLOAT_TARGET || UNDER_UI {
    // A float target does not clamp, and screening by more than 1 would leave it negative.
    color = min(light, vec3f(1));
  }
  if !UNDER_UI { return vec4f(color, alpha); }
  let passes = uiPasses(pixel);
  return vec4f(color * passes, alpha * max(passes.r, max(passes.g, passes.b)));
}

// Alpha is at least the colour, because a premultiplied canvas leaves colour above alpha undefined.
fn lightToTarget(light: vec3f, pixel: vec2f, salt: f32) -> vec4f {
  let color = dithered(light, pixel, salt);
  var alpha = max(color.r, max(color.g, color.b));
  if FLOAT_TARGET || UNDER_UI { alpha = min(alpha, 1.0); }
  return toTarget(color, alpha, pixel);
}
