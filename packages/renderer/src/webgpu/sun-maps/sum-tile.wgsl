// Sums the row sums of one tile into its light's texel.
@group(0) @binding(2) var rowSums: texture_2d<u32>;

@fragment fn fragmentMain(result: RawTexel) -> @location(0) vec4u {
  let size = i32(settings().size);
  let corner = cornerOf(result.item);
  var light = vec4f(0);
  var moment = vec2f(0);
  var weights = 0.0;
  for (var y = 0; y < size; y++) {
    let sums = textureLoad(rowSums, vec2i(corner.x / size, corner.y + y), 0);
    let row = vec4f(unpack2x16unorm(sums.x), unpack2x16unorm(sums.y));
    light += row;
    moment += vec2f(bitcast<f32>(sums.z), row.a * (1.0 - f32(y * 2 + 1) / f32(size)));
    weights += unpack2x16unorm(sums.w).x;
  }
  return packResult(light / vec4f(vec3f(brightest(light.rgb) + 1e-20), weights), moment / (light.a + 1e-20));
}
