// Sums each source at its root, and decides its gain and how its spots lie.

vec3 momentsOf(vec2 offset) {
  return vec3(dot(offset, offset), offset.x * offset.x - offset.y * offset.y, 2.0 * offset.x * offset.y);
}

// From 0 for a lamp to 1 for what fills much of the picture, or lines much of its border. Both are given in tiles.
float wallness(float area, float border) {
  return max(smoothstep(0.3, 0.45, area / float(tileCount())),
    smoothstep(0.17, 0.27, border / (2.0 * (searchColumns + searchRows))));
}

void main() {
  loadSearch(inputs, 0);
  int root = indexOf(ivec2(gl_FragCoord));
  result = uvec4(texelAt(before, root).x, 0, 0, 0);
  if (rootOf(result) != root) return;
  float peak = 0.0;
  for (int i = root; i < tileCount(); i = nextMember(i, root)) peak = max(peak, peakOf(texelAt(earlier, i)));

  vec2 origin = placeOf(texelAt(earlier, root));
  float energy = 0.0;
  float area = 0.0;
  float border = 0.0;
  vec2 centre = vec2(0);
  vec3 moments = vec3(0); // of x² + y², of x² - y², and of 2xy
  for (int i = root; i < tileCount(); i = nextMember(i, root)) {
    uvec4 tile = memberAt(i, peak * BACKGROUND);
    vec2 offset = placeOf(tile) - origin;
    ivec2 at = cellOf(i);
    bool isAtBorder = min(at.x, at.y) == 0 || at.x == int(searchColumns) - 1 || at.y == int(searchRows) - 1;
    energy += energyOf(tile);
    area += coverOf(tile);
    if (isAtBorder) border += smoothstep(0.5, 1.0, coverOf(tile));
    centre += coverOf(tile) * offset;
    moments += coverOf(tile) * (momentsOf(offset) + vec3(varianceOf(tile), 0, 0));
  }
  if (area == 0.0) return;
  centre /= area;
  moments = moments / area - momentsOf(centre);

  // In tiles, and exact for a bar. A disc comes out 1.2 diameters long and 0.64 thick.
  float extent = max(sqrt(12.0 * max(moments.x, 0.0)) / searchTileSize, 0.1);
  float thickness = min(area / extent, 0.55 * extent);
  float spacing = max(max(REACH, 2.5 * thickness), extent / searchSpotsInRow);
  float width = max(thickness / 0.64 - 1.0, 0.0);
  bool isLong = length(moments.yz) > max(0.4 * moments.x, 1.0);
  float turns = isLong ? 0.5 * atan(moments.z, moments.y) / QUARTER_TURN : 0.0;
  uvec3 fields = uvec3(min(vec2(spacing, width) * 16.0 + 0.5, 4095.0), fract(turns) * 256.0 + 0.5);

  // The threshold is soft: a flare comes in between it and twice that.
  float weight = (1.0 - wallness(area, border)) * smoothstep(0.0, searchThreshold, peak);
  energy *= searchPixelArea * weight * weight;
  // The root of the energy, which levels off toward MAX_GAIN.
  float gain = sqrt(energy / (UNIT_ENERGY + energy / (MAX_GAIN * MAX_GAIN)));
  result.yzw = uvec3(packPlace(origin + centre), fields.x | fields.y << 12 | fields.z << 24, packHalf2x16(vec2(gain, peak * BACKGROUND)));
}
