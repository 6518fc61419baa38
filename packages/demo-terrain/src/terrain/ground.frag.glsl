uniform sampler2D lightMap, grain;
in vec4 uvs;
in vec4 haze;
out vec4 color;

void main() {
  vec3 lit = textureLod(lightMap, uvs.xy, 0.0).rgb * (0.62 + 0.8 * texture(grain, uvs.zw).r);
  color = display(lit * lit * 2.0 * (1.0 - haze.a) + haze.rgb);
}
