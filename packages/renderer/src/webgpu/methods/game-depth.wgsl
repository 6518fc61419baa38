// Reads the game's depth. `DepthTexture` is multisampled or not, and the last argument of a load is 0 for both.
const SKY = 1e38;

// How far along the view's axis the surface at a pixel is. Pixels count from the lower left.
fn distanceAt(depths: DepthTexture, pixel: vec2i) -> f32 {
  let s = settings();
  let row = select(i32(textureDimensions(depths).y) - 1 - pixel.y, pixel.y, s.flipY > 0.0);
  let depth = textureLoad(depths, vec2i(pixel.x, row), 0).r;
  var away = select((depth - s.a) / s.b, s.b / (depth - s.a), s.perspective > 0.0);
  if s.logFar > 0.0 { away = (exp2(depth * s.logFar) - s.a) / s.b; }
  // A sky box that is pinned to the far plane can land a few steps of a 24-bit buffer short of it.
  return select(away, SKY, abs(depth - s.farDepth) <= 2.5e-7 * s.farDepth || away > s.skyDistance);
}
