// Where a ghost folds, its mesh ends in a bright edge that no iris softens. Four filtered taps take the steps out of it.
uniform sampler2D ghosts;
uniform vec2 used; // texels
uniform float reach;
uniform bool encodes; // for a target that holds sRGB
out vec4 light;

vec4 tap(float x, float y) {
  return textureLod(ghosts, min(gl_FragCoord.xy + vec2(x, y) * reach, used - 0.5) / vec2(textureSize(ghosts, 0)), 0.0);
}

void main() {
  light = (tap(1.0, 0.4) + tap(-0.4, 1.0) + tap(-1.0, -0.4) + tap(0.4, -1.0)) * 0.25;
  if (encodes) light = mix(pow(light, vec4(1.0 / 2.4)) * 1.055 - 0.055, light * 12.92, lessThan(light, vec4(0.0031308)));
}
