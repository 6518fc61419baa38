// Stretches the reduced picture over the viewport.
uniform sampler2D reduced;
uniform vec4 toUv; // scale and offset from a pixel of the target
uniform vec2 lastUv; // the centre of the last texel in use

void main() {
  writeLight(textureLod(reduced, min(gl_FragCoord.xy * toUv.xy + toUv.zw, lastUv), 0.0).rgb, 0.0);
}
