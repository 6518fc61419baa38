// One point for each light of a batch, on its lane of the 256 by 64 raw texture.
@group(0) @binding(1) var lanes: texture_2d<f32>;

struct RawPoint {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) item: i32,
}

@vertex fn vertexMain(@builtin(vertex_index) item: u32) -> RawPoint {
  let texel = i32(fetch(lanes, i32(item)).x);
  return RawPoint(atTexel(vec2i(texel & 255, texel >> 8), vec2f(256, 64)), i32(item));
}

// What a method writes for a light: the tint (r, g, b), the visible fraction (a), and the visible part's centre.
fn packResult(light: vec4f, centre: vec2f) -> vec4u {
  return vec4u(pack2x16unorm(light.rg), pack2x16unorm(light.ba), pack2x16snorm(centre), 0);
}
