uniform vec4 shown;
flat in float depth;
out vec4 color;

void main() {
  gl_FragDepth = depth;
  color = shown;
}
