// The upper left texel of a tile.
fn cornerOf(tile: i32) -> vec2i {
  let rows = i32(settings().rows);
  return vec2i(tile / rows, tile % rows) * i32(settings().size);
}

// 1 if a texel counts. `offset` is from the tile's centre, in texels. No texel outside the disc has any weight, so a
// light that is just hidden gives exactly 0.
fn weightOf(offset: vec2f) -> f32 {
  let tiles = settings();
  return f32(tiles.square > 0.0 || dot(offset, offset) * 4.0 < tiles.size * tiles.size);
}

// A coloured pane tints the light and does not hide it, so the brightest channel counts.
fn brightest(light: vec3f) -> f32 {
  return max(light.r, max(light.g, light.b));
}
