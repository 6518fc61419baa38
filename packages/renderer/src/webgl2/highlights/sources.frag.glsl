// Sums each source at its root, and decides its gain and how its spots lie.

vec3 momentsOf(vec2 offset) {
  return vec3(dot(offset, offset), offset.x * offset.x - offset.y * offset.y, 2.0 * offset.x * offset.y);
}

// A tile's part of the picture's area, and of its border.
vec2 fillAt(int index, float cover) {
  ivec2 at = cellOf(index);
  bool isAtBorder = min(at.x, at.y) == 0 || at.x == int(searchColumns) - 1 || at.y == int(searchRows) - 1;
  return vec2(cover / float(tileCount()), isAtBorder ? smoothstep(0.5, 1.0, cover) / (2.0 * (searchColumns + searchRows)) : 0.0);
}

// From 0 for a lamp to 1 for a wall or a sky, by the sum of `fillAt`.
float wallness(vec2 fill) {
  return max(smoothstep(0.3, 0.45, fill.x), smoothstep(0.17, 0.27, fill.y));
}

// The lit part of a source's tile. Before a wall all of it is lit, so there the spread of its light has to tell.
float areaAt(int index, float leastPeak) {
  uvec4 tile = memberAt(index, leastPeak);
  float ofDisc = (6.3 * varianceOf(tile) + 1.0) / (searchTileSize * searchTileSize);
  return leastPeak > 0.0 || isOnWall(texelAt(before, index)) ? min(coverOf(tile), ofDisc) : coverOf(tile);
}

// The area of a source's thickest part, such as a lamp with a wire. A round window settles where it is half full.
float thickestArea(int root, float leastPeak, vec2 centre, float area) {
  for (int i = 0; i < 5; i++) {
    float radius = sqrt(0.64 * area);
    vec3 sums = vec3(0, 0, 1e-6);
    for (int member = root; member < tileCount(); member = nextMember(member, root)) {
      vec2 offset = placeOf(texelAt(earlier, member)) - centre;
      sums += vec3(offset, 1) * areaAt(member, leastPeak) * clamp(radius - length(offset) / searchTileSize + 0.5, 0.0, 1.0);
    }
    centre += sums.xy / sums.z;
    area = sums.z;
  }
  return area;
}

void main() {
  loadSearch(inputs, 0);
  int root = indexOf(ivec2(gl_FragCoord));
  result = uvec4(texelAt(before, root).x, 0, 0, 0);
  if (rootOf(result) != root) return;
  float peak = 0.0;
  vec2 wholeFill = vec2(0);
  for (int i = root; i < tileCount(); i = nextMember(i, root)) {
    uvec4 tile = texelAt(earlier, i);
    peak = max(peak, peakOf(tile));
    wholeFill += fillAt(i, coverOf(tile));
  }
  // Of a sky, only what stands far out can flare, as a sun does in its haze.
  float leastPeak = wallness(wholeFill) > 0.5 ? peak * BACKGROUND : 0.0;

  vec2 origin = placeOf(texelAt(earlier, root));
  float energy = 0.0;
  float area = 0.0; // in tiles
  vec2 fill = vec2(0);
  vec2 centre = vec2(0);
  vec3 moments = vec3(0); // of x² + y², of x² - y², and of 2xy
  vec3 fullest = vec3(0); // the place of the tile with the most light around it, and how much that is
  for (int i = root; i < tileCount(); i = nextMember(i, root)) {
    uvec4 tile = memberAt(i, leastPeak);
    if (tile.x == 0u) continue;
    vec2 offset = placeOf(tile) - origin;
    float part = areaAt(i, leastPeak);
    float around = float(texelAt(before, i).z);
    energy += energyOf(tile);
    area += part;
    fill += fillAt(i, coverOf(tile));
    centre += part * offset;
    moments += part * (momentsOf(offset) + vec3(varianceOf(tile), 0, 0));
    if (around > fullest.z) fullest = vec3(placeOf(tile), around);
  }
  // The threshold is soft: a flare comes in between it and twice that.
  float weight = (1.0 - wallness(fill)) * smoothstep(0.0, searchThreshold, peak);
  if (weight == 0.0) return;
  centre /= area;
  moments = moments / area - momentsOf(centre);

  // Both in tiles. The extent is a bar's length, and the diameter a disc's.
  float extent = sqrt(12.0 * max(moments.x, 0.0)) / searchTileSize;
  bool isCompact = area < 0.78 || area > 0.42 * extent * extent;
  float diameter = 1.13 * sqrt(isCompact ? area : thickestArea(root, leastPeak, fullest.xy, area));
  float spacing = max(max(REACH, 1.6 * diameter), extent / searchSpotsInRow);
  float width = max(diameter - 1.0, 0.0);
  bool isLong = length(moments.yz) > max(0.4 * moments.x, 1.0);
  float turns = isLong ? 0.5 * atan(moments.z, moments.y) / QUARTER_TURN : 0.0;
  uvec3 fields = uvec3(min(vec2(spacing, width) * 16.0 + 0.5, 4095.0), fract(turns) * 256.0 + 0.5);

  energy *= searchPixelArea * weight * weight;
  // The root of the energy, which levels off toward MAX_GAIN.
  float gain = sqrt(energy / (UNIT_ENERGY + energy / (MAX_GAIN * MAX_GAIN)));
  result.yzw = uvec3(packPlace(origin + centre), fields.x | fields.y << 12 | fields.z << 24, packHalf2x16(vec2(gain, leastPeak)));
}
