// One probe: a single pixel. Its depth goes through the fragment shader, which no clip control changes.
uniform sampler2D probes;
uniform float pointSize;
flat out float depth;

void main() {
  Probe probe = fetchProbe(probes, VERTEX);
  depth = probe.depth;
  gl_Position = vec4(probe.place, 0.5, 1.0);
  gl_PointSize = pointSize;
}
