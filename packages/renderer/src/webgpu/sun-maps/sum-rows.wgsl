// Sums one row of one tile. Two short steps keep a GPU busier than one fragment that reads a whole tile.
@group(0) @binding(1) var maps: texture_2d<f32>;

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4u {
  let side = settings().size;
  let size = i32(side);
  let at = vec2i(position.xy);
  var offset = vec2f(0, f32(at.y % size)) + 0.5 - side * 0.5;
  var light = vec4f(0);
  var moment = 0.0;
  var weights = 0.0;
  for (var x = 0; x < size; x++) {
    let weight = weightOf(offset);
    let texel = textureLoad(maps, vec2i(at.x * size + x, at.y), 0).rgb * weight;
    let passed = brightest(texel);
    light += vec4f(texel, passed);
    moment += passed * offset.x;
    weights += weight;
    offset.x += 1.0;
  }
  light /= side;
  return vec4u(pack2x16unorm(light.rg), pack2x16unorm(light.ba), bitcast<u32>(moment * 2.0 / (side * side)), pack2x16unorm(vec2f(weights / side, 0)));
}
