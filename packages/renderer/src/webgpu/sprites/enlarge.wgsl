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
  return lightToTarget(textureSampleLevel(reduced, smoothly, min(pixel.uv, settings().lastUv), 0).rgb, pixel.position.xy, 0);
}
