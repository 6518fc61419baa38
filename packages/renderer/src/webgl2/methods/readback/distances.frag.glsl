// WebGL cannot read depth back, so this writes each pixel's distance as the four bytes of a float.
uniform ivec2 corner;
out vec4 color;

void main() {
  uint bits = floatBitsToUint(distanceAt(ivec2(gl_FragCoord) + corner));
  color = vec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u) / 255.0;
}
