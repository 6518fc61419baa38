// Blended by the minimum, this makes infinite light the largest finite one.
uniform float ceiling;
out vec4 color;

void main() {
  color = vec4(ceiling);
}
