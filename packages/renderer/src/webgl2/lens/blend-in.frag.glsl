// Stretches the ghosts' picture over the viewport, as the target wants its light.
uniform sampler2D reduced;
uniform vec4 toUv; // scale and offset from a pixel of the target
uniform vec2 lastUv; // the centre of the last texel in use
uniform bool encodes;

void main() {
  vec3 light = textureLod(reduced, min(gl_FragCoord.xy * toUv.xy + toUv.zw, lastUv), 0.0).rgb;
  if (encodes) light = min(mix(pow(light, vec3(1.0 / 2.4)) * 1.055 - 0.055, light * 12.92, lessThan(light, vec3(0.0031308))), 1.0);
  writeLight(light, 0.37);
}
