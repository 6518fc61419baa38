// One triangle that covers the viewport. z = 0.5 lies inside both clip-space depth ranges.
void main() {
  gl_Position = vec4(VERTEX == 1 ? 3.0 : -1.0, VERTEX == 2 ? 3.0 : -1.0, 0.5, 1.0);
}
