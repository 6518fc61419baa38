// Bakes one shape into its cell. The atlas holds light to the power 1 / 2.4, which spends its ten bits evenly to the eye.
// `shape` is the kind's function of shapes.wgsl.
@group(0) @binding(2) var bitmap: texture_2d<f32>;
@group(0) @binding(3) var bitmapSampler: sampler;
@group(0) @binding(4) var gradient: texture_2d<f32>;

// The eye's response from violet at 0 to red at 1, as three overlapping bands.
fn spectrum(t: f32) -> vec3f {
  let away = (t - vec3f(0.74, 0.48, 0.2)) / vec3f(0.2, 0.18, 0.17);
  return exp(-away * away);
}

fn imageAt(p: vec2f) -> vec4f {
  let s = settings();
  let texel = textureSample(bitmap, bitmapSampler, p * vec2f(0.5, -0.5) + 0.5);
  let decoded = mix(texel.rgb / 12.92, pow((texel.rgb + 0.055) / 1.055, vec3f(2.4)), step(vec3f(0.04045), texel.rgb));
  let alpha = mix(1.0, texel.a, s.useAlpha);
  return vec4f(mix(texel.rgb, decoded, s.decodes) * mix(alpha, 1.0, s.isAlphaBlended), alpha);
}

fn light(point: vec2f, t: f32) -> vec4f {
  let s = settings();
  if STARBURST { return vec4f(vec3f(shape(point, 1.0 + 0.75 * t)), 1); }
  let p = point / (1.0 - abs(s.fringe) * select(t, 1.0 - t, s.fringe > 0.0));
  if IMAGE { return imageAt(p); }
  let value = shape(p, length(p));
  return vec4f(vec3f(mix(value, 1.0, s.isAlphaBlended)), value);
}

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let s = settings();
  let p = (position.xy - s.cell.xy) / s.cell.zw * 2.0 - 1.0;
  let r = length(p);
  let bands = select(select(12.0, 1.0, s.fringe == 0.0), 32.0, STARBURST);
  var sum = vec4f(0);
  var weights = vec4f(0);
  for (var band = 0.5; band < bands; band += 1.0) {
    let weight = vec4f(spectrum(band / bands), 1);
    sum += light(p, band / bands) * weight;
    weights += weight;
  }
  sum /= weights;
  if STARBURST {
    sum = (sum / (1.0 + sum) * window(r)).rgbg;
    if s.isAlphaBlended > 0.0 { sum = vec4f(sum.rgb / (sum.a + 1e-9), sum.a); }
  }

  var tint = select(vec3f(1), fetch(gradient, 0).yzw, s.stops > 0.0);
  for (var i = 1; i < i32(s.stops); i++) {
    let start = fetch(gradient, i - 1).x;
    let stop = fetch(gradient, i);
    tint = mix(tint, stop.yzw, saturate((r - start) / (stop.x - start + 1e-6)));
  }
  let stored = pow(max(sum.rgb * tint, vec3f(0)), vec3f(select(1.0 / 2.4, 1.0, s.raw > 0.0)));
  // `alphaPass` is 1 while the coverage of a shape that is alpha blended is baked, beside its colour.
  return vec4f(mix(stored, sum.aaa, s.alphaPass), 1);
}
