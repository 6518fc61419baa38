uniform mat4 viewProjection;
uniform vec3 eye;
in vec3 position;
in vec4 placing; // the foot; the kind
in vec4 extent;
out vec3 place;
flat out float kind;

void main() {
  kind = placing.w;
  place = placing.xyz + position * extent.xyz;
  gl_Position = viewProjection * vec4(place - eye, 1);
}
