// One point for each texel of each tile, or for each four. Blending adds the points into accumulator texels.
// A byte overflows after 255 steps, so each point's value is split into four base-4 digits, one a channel, and 64
// points share an accumulator: at most 192 steps. Every addition is a whole number of steps, so the sum is exact.
@group(0) @binding(1) var maps: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

struct Point {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) digits: vec4f,
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Point {
  let s = settings();
  let side = i32(s.size / s.spacing);
  let tile = i32(vertex) / (side * side);
  let point = i32(vertex) % (side * side);
  // With a spacing of 2 this is the corner between four texels, and the bilinear filter averages them.
  let at = (vec2f(vec2i(point % side, point / side)) + 0.5) * s.spacing;
  let light = textureSampleLevel(maps, smoothly, (vec2f(cornerOf(tile)) + at) / vec2f(textureDimensions(maps)), 0).rgb;
  var weight = 0.0;
  for (var i = 0; i < 4; i++) { weight += weightOf(at - s.size * 0.5 + (vec2f(vec2i(i & 1, i >> 1)) - 0.5) * (s.spacing - 1.0)); }
  let value = u32(brightest(light) * weight * 63.0 + 0.5);
  let accumulator = tile * i32(s.perTile) + point / 64;
  return Point(atTexel(vec2i(accumulator & 1023, accumulator >> 10), s.targetSize), vec4f((vec4u(value) >> vec4u(0, 2, 4, 6)) & vec4u(3)) / 255.0);
}

@fragment fn fragmentMain(point: Point) -> @location(0) vec4f {
  return point.digits;
}
