uniform sampler2D atlas;
in vec2 uv;
flat in vec3 tint;
#if defined(ALPHA) || defined(UNMANAGED)
flat in vec3 extra;
#endif
#ifdef MASKED
in vec2 inMask;
flat in float maskSoftness;
#endif

void main() {
  // One mip level, the finer of the two nearest. Blending both is a third of the fill on a software renderer.
  vec3 stored = texture(atlas, uv, -0.49).rgb * tint;
  float inside = 1.0;
#ifdef MASKED
  inside = smoothstep(0.0, maskSoftness, 1.0 - length(inMask));
#endif
#ifndef ALPHA
  stored *= inside;
#endif
#ifdef LINEAR
  vec3 light = pow(stored, vec3(2.4));
#else
  // sRGB is a straight line in light to the power 1 / 2.4. A parabola stands in for its toe, to within one step.
  vec3 toe = min(stored, 0.0905);
  vec3 light = clamp(stored * 1.055 - 0.055, toe * toe * 4.94, vec3(1));
#endif
#ifdef UNMANAGED
  light = mix(stored, light, extra.y);
#endif
#ifdef ALPHA
  float alpha = texture(atlas, uv + vec2(extra.x, 0)).r * extra.z * inside;
  writeLight(light * alpha, 0.0);
  color.a = alpha;
#else
  writeLight(light, tint.g * 97.0);
#endif
}
