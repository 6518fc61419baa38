uniform mat4 viewProjection;
uniform sampler2D lightMap;
uniform float seconds;
in vec3 position;
in vec2 texcoord;
in vec4 placing; // the foot; its phase in the wind
in vec4 extent; // width; height; turn; shade
out vec2 uv;
out vec3 lit;
out vec3 glow;

void main() {
  vec2 turned = mat2(cos(extent.z), -sin(extent.z), sin(extent.z), cos(extent.z)) * position.xz * extent.x;
  // forest.ts leans the occluders by the same rule.
  float lean = extent.y * 0.025 * (sin(seconds * 1.3 + placing.x / 40.0) + 0.5 * sin(seconds * 2.1 + placing.w));
  vec3 place = placing.xyz + vec3(turned.x + lean * position.y, position.y * extent.y, turned.y);
  float sunlit = textureLod(lightMap, toGrid(placing.xz) * 0.5 + 0.5, 0.0).a;
  vec3 light = zenith * 1.6 + horizon * 0.3 + sunColor * sunlit * (0.12 + 0.4 * position.y);
  vec4 haze = hazeAt(place);
  lit = mix(vec3(0.03, 0.07, 0.028), vec3(0.085, 0.1, 0.025), extent.w) * light * (0.45 + 0.7 * position.y) * (1.0 - haze.a);
  glow = haze.rgb;
  uv = texcoord;
  gl_Position = viewProjection * vec4(place - eye, 1);
}
