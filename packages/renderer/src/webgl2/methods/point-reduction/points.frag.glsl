flat in vec4 digits;
out vec4 color;

void main() {
  color = digits;
}
