// Stretches the reduced picture over the viewport.
@group(0) @binding(1) var reduced: texture_2d<f32>;
@group(0) @binding(2) var smoothly: sampler;

struct Stretched {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Stretched {
  let corner = coveringCorner(vertex);
  return Stretched(inTarget(corner), (corner * 0.5 + 0.5) * settings().usedUv);
}

@fragment fn fragmentMain(pixel: Stretched) -> @location(0) vec4f {
  var light = textureSampleLevel(reduced, smoothly, min(pixel.uv, settings().lastUv), 0).rgb;
  if ENCODES { light = min(select(pow(light, vec3f(1.0 / 2.4)) * 1.055 - 0.055, light * 12.92, light < vec3f(0.0031308)), vec3f(1)); }
  return withNoise(light, pixel.position.xy, select(0.0, 0.37, ENCODES));
}
