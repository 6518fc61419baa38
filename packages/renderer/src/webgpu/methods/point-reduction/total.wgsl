// Turns a tile's accumulators back into one number.
@group(0) @binding(2) var accumulators: texture_2d<f32>;

@fragment fn fragmentMain(result: RawTexel) -> @location(0) vec4u {
  let perTile = i32(settings().perTile);
  var sum = vec4f(0);
  for (var i = 0; i < perTile; i++) { sum += round(fetch(accumulators, result.item * perTile + i) * 255.0); }
  return packResult(vec4f(1, 1, 1, dot(sum, vec4f(1, 4, 16, 64)) / settings().whole), vec2f(0));
}
