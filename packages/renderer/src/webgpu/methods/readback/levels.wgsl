// Writes the brightest channel of each pixel of a rectangle, bottom row first.
@group(0) @binding(1) var colors: texture_2d<f32>;

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) f32 {
  let pixel = vec2i(position.xy + settings().corner);
  let row = select(i32(textureDimensions(colors).y) - 1 - pixel.y, pixel.y, settings().flipY > 0.0);
  let color = textureLoad(colors, vec2i(pixel.x, row), 0);
  return max(color.r, max(color.g, color.b));
}
