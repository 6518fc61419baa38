// Makes a mip level from the one before it.
@group(0) @binding(1) var larger: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4f {
  return textureSampleLevel(larger, smoothly, position.xy / vec2f(max(textureDimensions(larger) / 2, vec2u(1))), 0);
}
