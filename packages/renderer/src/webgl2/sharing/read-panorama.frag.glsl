// Copies a band of one face of a panorama as RGBE, which any device can draw and read back. See `PanoramaRead`.
uniform vec4 region;
// The width and the height of the face's copy, and the band's first row.
uniform vec3 area;
// The power that decodes a texel, and 1 if alpha then divides it.
uniform vec2 decoding;
out vec4 color;

#ifdef CUBE
uniform highp samplerCube picture;
// The face's normal, and the directions in which its columns and its rows count up.
uniform mat3 face;

vec4 fetchTexel(vec2 uv) {
  return textureLod(picture, face * vec3(1, uv * 2.0 - 1.0), 0.0);
}
#else
uniform sampler2D picture;
uniform vec2 repeats;

vec4 fetchTexel(vec2 uv) {
  if (dot(abs(floor(uv)), 1.0 - repeats) > 0.0) return vec4(0, 0, 0, 1);
  return texelFetch(picture, ivec2(fract(uv) * vec2(textureSize(picture, 0))), 0);
}
#endif

vec3 lightOf(vec4 texel) {
  // By their bits: what is negative or NaN gives 0, and an overflow gives the largest half float.
  uvec3 bits = floatBitsToUint(texel.rgb);
  vec3 light = mix(texel.rgb, vec3(65504), equal(bits, uvec3(0x7f800000u)));
  light = mix(light, vec3(0), greaterThan(bits, uvec3(0x7f800000u)));
  if (decoding.x != 1.0) light = pow(light, decoding.xxx);
  return decoding.y > 0.0 ? light / max(texel.a, 1.0 / 255.0) : light;
}

void main() {
  vec2 taps = clamp(ceil(vec2(textureSize(picture, 0)) * abs(region.zw) / area.xy - 0.01), 1.0, 8.0);
  vec2 corner = floor(gl_FragCoord.xy) + vec2(0, area.z);
  vec3 sum = vec3(0);
  for (float y = 0.5; y < taps.y; y++) {
    for (float x = 0.5; x < taps.x; x++) {
      sum += lightOf(fetchTexel(region.xy + region.zw * (corner + vec2(x, y) / taps) / area.xy));
    }
  }
  vec3 mean = sum / (taps.x * taps.y);
  float exponent = ceil(log2(clamp(max(mean.r, max(mean.g, mean.b)), 1e-30, 1e30)));
  color = vec4(mean / exp2(exponent), (exponent + 128.0) / 255.0);
}
