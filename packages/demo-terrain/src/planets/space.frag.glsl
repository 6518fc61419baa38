uniform mat4 toRay;
uniform vec3 toSun;
uniform float sunRadius;
in vec2 ndc;
out vec4 color;

void main() {
  vec3 ray = normalize((toRay * vec4(ndc, 0, 1)).xyz);
  vec2 sky = vec2(atan(ray.x, -ray.z), asin(ray.y)) * 900.0;
  float star = pow(hash(sky), 260.0) * smoothstep(0.4, 0.0, length(fract(sky) - 0.5));
  float fromSun = length(ray - toSun) / sunRadius;
  vec2 way = normalize(ray.xy - toSun.xy);
  float corona = (0.12 + 0.5 * noise(way * 2.5) * noise(way * 9.0 + 4.0)) / pow(max(fromSun, 1.0), 5.0);
  vec3 light = vec3(0.0003, 0.0004, 0.0009) + star * 0.6 + corona * vec3(0.85, 0.9, 1.0);
  color = display(light + vec3(12, 11, 9) * smoothstep(1.02, 0.98, fromSun));
}
