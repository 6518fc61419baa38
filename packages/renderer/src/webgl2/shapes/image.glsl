// An image of the game's, in place of a shape's formula.
uniform float decodes, useAlpha;

vec4 imageAt(vec2 p) {
  vec4 texel = texture(bitmap, p * vec2(0.5, -0.5) + 0.5);
  vec3 linear = mix(texel.rgb / 12.92, pow((texel.rgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, texel.rgb));
  float alpha = mix(1.0, texel.a, useAlpha);
  return vec4(mix(texel.rgb, linear, decodes) * mix(alpha, 1.0, isAlphaBlended), alpha);
}
