// Linear light to the canvas: a shoulder that rolls off to white, gamma, and dither against bands in the sky.
vec4 display(vec3 light) {
  vec3 mapped = 1.0 - exp(-light * (0.85 + 0.5 * light));
  float grain = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5;
  return vec4(pow(mapped, vec3(1.0 / 2.2)) + grain / 255.0, 1.0);
}
