// Lengths are in the body's own radii, so that 32 bits are enough at any scale.
uniform mat4 viewProjection;
uniform vec3 centre;
uniform float swell;
in vec3 position;
out vec3 place;

void main() {
  place = position * swell + centre;
  gl_Position = viewProjection * vec4(place, 1);
}
