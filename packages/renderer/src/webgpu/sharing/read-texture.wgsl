@group(0) @binding(1) var picture: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let channels = settings().channels;
  let color = textureSample(picture, smoothly, (position.xy + settings().area.xy) / settings().area.zw);
  return select(vec4f(dot(color, channels) + f32(dot(channels, vec4f(1)) < 0.0)), color, all(channels == vec4f(0)));
}
