// Where a ghost folds, its mesh ends in a bright edge that no iris softens. Four filtered taps take the steps out of it.
@group(0) @binding(1) var ghosts: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

fn tap(pixel: vec4f, x: f32, y: f32) -> vec4f {
  let at = min(pixel.xy + vec2f(x, y) * settings().reach, settings().used - 0.5);
  return textureSampleLevel(ghosts, smoothly, at / vec2f(textureDimensions(ghosts)), 0);
}

@fragment fn fragmentMain(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  let light = (tap(pixel, 1, 0.4) + tap(pixel, -0.4, 1) + tap(pixel, -1, -0.4) + tap(pixel, 0.4, -1)) * 0.25;
  if !ENCODES { return light; }
  return select(pow(light, vec4f(1.0 / 2.4)) * 1.055 - 0.055, light * 12.92, light < vec4f(0.0031308));
}
