uniform mat4 viewProjection;
in vec3 position;
out vec3 place;

void main() {
  place = position;
  gl_Position = viewProjection * vec4(position - eye, 1);
}
