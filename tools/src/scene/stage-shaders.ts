const DEPTH = `
uniform float logFar;
void writeDepth(float plain, float away) {
  gl_FragDepth = logFar > 0.0 ? log2(1.0 + away) / logFar : plain;
}`;

/** Flat-shaded occluders, with alpha holes. */
export const OCCLUDER_SHADERS: string[] = [
  `#version 300 es
uniform mat4 modelView, projection;
in vec3 position;
in vec2 texcoord;
out vec3 place;
out vec2 uv;
void main() {
  place = (modelView * vec4(position, 1)).xyz;
  uv = texcoord;
  gl_Position = projection * vec4(place, 1);
}`,
  `#version 300 es
precision highp float;
uniform sampler2D alpha;
uniform float cutoff;
uniform vec4 paint;
in vec3 place;
in vec2 uv;
out vec4 color;
${DEPTH}
void main() {
  vec3 normal = normalize(cross(dFdx(place) / length(place), dFdy(place) / length(place)));
  if (texture(alpha, uv).r < cutoff) discard;
  writeDepth(gl_FragCoord.z, -place.z);
  color = vec4(paint.rgb * (0.7 + 0.3 * clamp(dot(normal, vec3(0.36, 0.8, 0.48)), -1.0, 1.0)), paint.a);
}`,
];

/** A light as a white sphere, or as a disc on the sky. It is drawn over the whole scissor box. */
export const LIGHT_SHADERS: string[] = [
  `#version 300 es
out vec2 ndc;
void main() {
  ndc = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
  gl_Position = vec4(ndc, 0.5, 1);
}`,
  `#version 300 es
precision highp float;
uniform mat4 projection;
uniform vec3 toward;
uniform float sine, range, skyDepth;
in vec2 ndc;
out vec4 color;
${DEPTH}
void main() {
  vec3 ray = normalize(vec3((ndc + projection[2].xy) / vec2(projection[0].x, projection[1].y), -1));
  float off = length(cross(ray, toward));
  if (off > sine || dot(ray, toward) < 0.0) discard;
  float away = -ray.z * range * (dot(ray, toward) - sqrt(sine * sine - off * off));
  writeDepth((projection[3].z / away - projection[2].z) * 0.5 + 0.5, away);
  if (range == 0.0) gl_FragDepth = skyDepth;
  color = vec4(1);
}`,
];
