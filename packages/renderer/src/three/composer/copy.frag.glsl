// For a ShaderMaterial of three.js. One COPY_ name is defined, after the `Conversion` in copy-pass.ts.
uniform sampler2D source;
varying vec2 at;

void main() {
  gl_FragColor = texture2D(source, at);
  vec3 color = max(gl_FragColor.rgb, 0.0);
#if defined(COPY_encode)
  gl_FragColor.rgb = mix(1.055 * pow(color, vec3(1.0 / 2.4)) - 0.055, color * 12.92, step(color, vec3(0.0031308)));
#elif defined(COPY_decode)
  gl_FragColor.rgb = mix(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, step(color, vec3(0.04045)));
#elif !defined(COPY_none)
#include <tonemapping_fragment>
#include <colorspace_fragment>
#endif
}
