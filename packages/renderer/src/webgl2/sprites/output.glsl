uniform float dither; // just under one step of the target, or 0
out vec4 color;

// Noise of under half a step either way breaks up bands and never lifts black. Alpha covers the colour, because a
// premultiplied canvas leaves colour above alpha undefined. A point is too small to show bands.
void writeLight(vec3 light, float salt) {
#if !POINTS
  light += (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)) + salt) - 0.5) * dither;
#endif
  color = vec4(light, min(max(light.r, max(light.g, light.b)), 1.0));
}
