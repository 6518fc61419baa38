@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> @builtin(position) vec4f {
  return vec4f(coveringCorner(vertex), 0.5, 1);
}
