// One probe: a single pixel. Its depth goes through the fragment shader, which no clip control changes.
uniform sampler2D probes; // x and y in normalized device coordinates, and depth
uniform float pointSize;
flat out float depth;

void main() {
  vec4 probe = fetch(probes, gl_VertexID);
  depth = probe.z;
  gl_Position = vec4(probe.xy, 0.5, 1.0);
  gl_PointSize = pointSize;
}
