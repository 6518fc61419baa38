uniform float dither; // just under one step of the target, or 0
#if LINEAR
uniform vec2 range; // what multiplies the light, and the most that comes of it
#endif
#if UNDER_UI
uniform sampler2D ui;
#endif
out vec4 color;

// Noise of under half a step either way breaks up bands and never lifts black. A point is too small to show bands.
vec3 dithered(vec3 light, float salt) {
#if !POINTS
  light += (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + salt) - 0.5) * dither;
#endif
  return light;
}

float brightestOf(vec3 light) {
  return max(light.r, max(light.g, light.b));
}

void write(vec3 light, float alpha) {
#if LINEAR
  // Unlike min, this also replaces the NaN that filtering makes of an infinite texel.
  light = mix(vec3(range.y), light * range.x, lessThan(light * range.x, vec3(range.y)));
#endif
  color = vec4(light, alpha);
#if UNDER_UI
  vec3 passes = texelFetch(ui, ivec2(gl_FragCoord), 0).rgb;
  color *= vec4(passes, brightestOf(passes));
#endif
}

// Alpha is at least the colour, because a premultiplied canvas leaves colour above alpha undefined.
void writeLight(vec3 light, float salt) {
  light = dithered(light, salt);
#if LINEAR
  write(light, min(brightestOf(light), 1.0));
#else
  // A float target does not clamp, and screening by more than 1 would leave it negative.
  light = min(light, 1.0);
  write(light, brightestOf(light));
#endif
}
