// Writes the distance of each pixel of a rectangle, bottom row first.
@group(0) @binding(1) var depths: DepthTexture;

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) f32 {
  return distanceAt(depths, vec2i(position.xy + settings().corner));
}
