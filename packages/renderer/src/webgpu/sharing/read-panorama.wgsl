// Copies a band of one face of a panorama as RGBE. See `PanoramaRead`. `Picture` and `coordinatesOf` suit a cube map or a 2D texture.
@group(0) @binding(1) var picture: Picture;
@group(0) @binding(2) var nearest: sampler;

fn fetchTexel(uv: vec2f) -> vec4f {
  if (dot(abs(floor(uv)), 1.0 - settings().repeats) > 0.0) { return vec4f(0, 0, 0, 1); }
  return textureSampleLevel(picture, nearest, coordinatesOf(fract(uv)), 0.0);
}

fn lightOf(texel: vec4f) -> vec3f {
  let decoding = settings().decoding;
  // By their bits: what is negative or NaN gives 0, and an overflow gives the largest half float.
  let bits = bitcast<vec3u>(texel.rgb);
  var light = select(texel.rgb, vec3f(65504), bits == vec3u(0x7f800000u));
  light = select(light, vec3f(0), bits > vec3u(0x7f800000u));
  if (decoding.x != 1.0) { light = pow(light, decoding.xxx); }
  return select(light, light / max(texel.a, 1.0 / 255.0), decoding.y > 0.0);
}

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let region = settings().region;
  let area = settings().area;
  let taps = clamp(ceil(vec2f(textureDimensions(picture)) * abs(region.zw) / area.xy - 0.01), vec2f(1), vec2f(8));
  let corner = floor(position.xy) + vec2f(0, area.z);
  var sum = vec3f(0);
  for (var y = 0.5; y < taps.y; y += 1.0) {
    for (var x = 0.5; x < taps.x; x += 1.0) {
      sum += lightOf(fetchTexel(region.xy + region.zw * (corner + vec2f(x, y) / taps) / area.xy));
    }
  }
  let mean = sum / (taps.x * taps.y);
  let exponent = ceil(log2(clamp(max(mean.r, max(mean.g, mean.b)), 1e-30, 1e30)));
  return vec4f(mean / exp2(exponent), (exponent + 128.0) / 255.0);
}
