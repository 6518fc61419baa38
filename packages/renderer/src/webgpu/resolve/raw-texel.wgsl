// One quad of one texel for each light of a batch, on its place in the 256 by 64 raw texture. It is no point, because
// Metal leaves the size of a point undefined unless the shader sets it, which WGSL cannot
// (https://github.com/gfx-rs/naga/issues/1695).
@group(0) @binding(1) var targets: texture_2d<f32>;

struct RawTexel {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) item: i32,
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> RawTexel {
  let item = i32(vertex / 6);
  let texel = i32(fetch(targets, item).x);
  let corner = vec2f((vec2u(0x32, 0x2c) >> vec2u(vertex % 6)) & vec2u(1)) - 0.5; // of two triangles
  let size = vec2f(256, 64);
  return RawTexel(atTexel(vec2i(texel & 255, texel >> 8), size) + vec4f(corner * 2.0 / size, 0, 0), item);
}

// What a method writes for a light: the tint (r, g, b), the visible fraction (a), and the visible part's centre.
fn packResult(light: vec4f, centre: vec2f) -> vec4u {
  return vec4u(pack2x16unorm(light.rg), pack2x16unorm(light.ba), pack2x16snorm(centre), 0);
}
