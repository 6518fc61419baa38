// What every shader starts with.

// The numbers of `Gpu.set`. `declareSettings` gives them names.
@group(0) @binding(0) var<uniform> words: array<vec4f, 16>;

// Item `index` of a DataTexture, whose rows hold 1024 texels.
fn fetch(list: texture_2d<f32>, index: i32) -> vec4f {
  return textureLoad(list, vec2i(index & 1023, index >> 10), 0);
}

// Where a point must be to land on a texel of a target.
fn atTexel(texel: vec2i, size: vec2f) -> vec4f {
  return vec4f(((vec2f(texel) + 0.5) / size * 2.0 - 1.0) * vec2f(1, -1), 0.5, 1);
}

// A corner of the one triangle that covers the viewport.
fn coveringCorner(vertex: u32) -> vec2f {
  return select(vec2f(-1), vec2f(3), vec2u(vertex) == vec2u(1, 2));
}
