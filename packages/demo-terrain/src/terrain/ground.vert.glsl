uniform mat4 viewProjection;
in vec3 position;
out vec4 uvs; // in the light map; in the grain texture
out vec4 haze;

void main() {
  uvs = vec4(toGrid(position.xz) * 0.5 + 0.5, position.xz / 45.0);
  haze = hazeAt(position);
  gl_Position = viewProjection * vec4(position - eye, 1);
}
