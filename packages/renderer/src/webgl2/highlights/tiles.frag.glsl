// Sums the light above the threshold in one tile of the picture.
uniform sampler2D colors;

// Exposed, and within the range of a half float. NaN and what is negative give 0: their bits lie above infinity's.
vec3 colorAt(ivec2 pixel) {
  vec3 color = texelFetch(colors, pixel, 0).rgb;
  bvec3 isWrong = greaterThan(floatBitsToUint(color), uvec3(0x7f800000u));
  return min(mix(color, vec3(0), isWrong) * searchExposure, 60000.0);
}

float levelOf(vec3 color) {
  return max(color.r, max(color.g, color.b));
}

void main() {
  loadSearch(inputs, 0);
  ivec2 corner = ivec2(searchViewport.xy);
  ivec2 start = corner + ivec2(gl_FragCoord) * int(searchTileSize);
  ivec2 from = max(start, 0);
  ivec2 to = min(start + int(searchTileSize), min(corner + ivec2(searchViewport.zw), textureSize(colors, 0)));
  float peak = 0.0;
  for (int y = from.y; y < to.y; y++) {
    for (int x = from.x; x < to.x; x++) peak = max(peak, levelOf(colorAt(ivec2(x, y))));
  }
  result = uvec4(0);
  if (peak <= searchThreshold) return;

  float least = max(searchThreshold, peak * BACKGROUND);
  float energy = 0.0;
  float pixels = 0.0;
  vec3 moments = vec3(0); // of x, of y, and of the square distance, all from `start`
  vec3 light = vec3(0);
  for (int y = from.y; y < to.y; y++) {
    for (int x = from.x; x < to.x; x++) {
      vec3 color = colorAt(ivec2(x, y));
      float level = levelOf(color);
      if (level > searchThreshold) pixels++;
      if (level <= least) continue;
      float excess = level - searchThreshold;
      vec2 offset = vec2(ivec2(x, y) - start) + 0.5;
      energy += excess;
      moments += excess * vec3(offset, dot(offset, offset));
      light += color * (excess / level);
    }
  }
  moments /= energy;
  float variance = max(moments.z - dot(moments.xy, moments.xy), 0.0);
  int cover = int(ceil(pixels * 255.0 / float((to.x - from.x) * (to.y - from.y)) - 1e-3));
  result = uvec4(floatBitsToUint(energy), packPlace(vec2(start - corner) + moments.xy), packColor(light, cover),
    packHalf2x16(vec2(variance, peak - searchThreshold)));
}
