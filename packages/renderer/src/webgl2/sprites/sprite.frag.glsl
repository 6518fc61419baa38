// MANAGED: some shapes are colour managed. UNMANAGED: some are not.
uniform sampler2D atlas;
#if POINTS
flat in vec4 toUv;
#else
in vec2 uv;
#endif
flat in float level;
flat in vec3 tint;
#if ALPHA || MANAGED && UNMANAGED
flat in float alphaOffset, raw, opacity;
#endif
#if MASKED
in vec2 inMask;
flat in float maskSoftness;
#endif

void main() {
  // One mip level, the finer of the two nearest. Blending both is a third of the fill on a software renderer.
#if POINTS
  vec3 stored = textureLod(atlas, gl_FragCoord.xy * toUv.xy + toUv.zw, level).rgb * tint;
#else
  vec3 stored = texture(atlas, uv, level).rgb * tint;
#endif
  float inside = 1.0;
#if MASKED
  inside = smoothstep(0.0, maskSoftness, 1.0 - length(inMask));
#endif
#if !ALPHA
  stored *= inside;
#endif
#if !MANAGED
  vec3 light = stored;
#elif LINEAR
  vec3 light = pow(stored, vec3(2.4));
#else
  // sRGB is a straight line in light to the power 1 / 2.4. A parabola stands in for its toe, to within one step.
  vec3 toe = min(stored, 0.0905);
  vec3 light = max(stored * 1.055 - 0.055, toe * toe * 4.94);
#endif
#if MANAGED && UNMANAGED
  light = mix(light, stored, raw);
#endif
#if ALPHA
#if !LINEAR
  light = min(light, 1.0);
#endif
  float alpha = texture(atlas, uv + vec2(alphaOffset, 0), level).r * opacity * inside;
  write(dithered(light * alpha, 0.0), alpha);
#else
  writeLight(light, tint.g * 97.0);
#endif
}
