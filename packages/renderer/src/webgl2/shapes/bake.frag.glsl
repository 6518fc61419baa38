// Bakes one shape into its cell. The atlas holds light to the power 1 / 2.4, which spends its ten bits evenly to the eye.
uniform float fringe, stops, raw;
uniform vec4 gradient[8];
uniform float alphaPass; // 1 while the coverage of a shape that is alpha blended is baked, beside its colour
out vec4 color;

// The eye's response from violet at 0 to red at 1, as three overlapping bands.
vec3 spectrum(float t) {
  vec3 away = (t - vec3(0.74, 0.48, 0.2)) / vec3(0.2, 0.18, 0.17);
  return exp(-away * away);
}

vec4 light(vec2 p, float t) {
#ifdef starburst
  return vec4(vec3(shape(p, 1.0 + 0.75 * t)), 1);
#else
  p /= 1.0 - abs(fringe) * (fringe > 0.0 ? 1.0 - t : t);
#ifdef image
  return imageAt(p);
#else
  float value = shape(p, length(p));
  return vec4(vec3(mix(value, 1.0, isAlphaBlended)), value);
#endif
#endif
}

void main() {
  vec2 p = (gl_FragCoord.xy - cell.xy) / cell.zw * 2.0 - 1.0;
  float r = length(p);
#ifdef starburst
  float bands = 32.0;
#else
  float bands = fringe == 0.0 ? 1.0 : 12.0;
#endif
  vec4 sum = vec4(0);
  vec4 weights = vec4(0);
  for (float band = 0.5; band < bands; band++) {
    vec4 weight = vec4(spectrum(band / bands), 1);
    sum += light(p, band / bands) * weight;
    weights += weight;
  }
  sum /= weights;
#ifdef starburst
  sum = (sum / (1.0 + sum) * window(r)).rgbg;
  if (isAlphaBlended > 0.0) sum.rgb /= sum.a + 1e-9;
#endif
  vec3 tint = stops > 0.0 ? gradient[0].yzw : vec3(1);
  for (int i = 1; i < int(stops); i++) {
    float from = gradient[i - 1].x;
    tint = mix(tint, gradient[i].yzw, clamp((r - from) / (gradient[i].x - from + 1e-6), 0.0, 1.0));
  }
  sum.rgb = pow(max(sum.rgb * tint, 0.0), vec3(raw > 0.0 ? 1.0 : 1.0 / 2.4));
  color = vec4(mix(sum.rgb, sum.aaa, alphaPass), 1);
}
