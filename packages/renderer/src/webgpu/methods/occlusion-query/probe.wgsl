// One probe: a single pixel, at the depth to test it at.
@group(0) @binding(1) var probes: texture_2d<f32>;

@vertex fn vertexMain(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  let probe = fetchProbe(probes, i32(index));
  return vec4f(probe.place * settings().toClip.xy + settings().toClip.zw, probe.depth, 1);
}

@fragment fn fragmentMain() -> @location(0) vec4f {
  return vec4f(1, 0, 1, 1);
}
