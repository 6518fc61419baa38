// Makes a spot of a tile and its near neighbours, if it is the strongest of them and together they are small.

// Whether `other` belongs to the same bright thing. A disc's radius is 1.4 standard deviations.
bool touches(Tile tile, Tile other) {
  float reach = max(2.0 * (sqrt(tile.variance) + sqrt(other.variance)) + 2.0, 0.75 * search.tileSize);
  return other.energy > 0.0 && other.peak > tile.peak * BACKGROUND && distance(tile.centre, other.centre) < reach;
}

// A tile with its near neighbours. It has no energy if one of those is stronger.
Tile merged(ivec2 at, Tile own) {
  Tile sum = Tile(0.0, vec2(0), vec3(0), 0.0, 0.0);
  for (int i = 0; i < 9; i++) {
    Tile other = tileAt(at + ivec2(i % 3, i / 3) - 1);
    if (!touches(own, other)) continue;
    // Of two that are equal, the first is the stronger. A spot's background is no spot.
    bool isStronger = other.energy > own.energy || (other.energy == own.energy && i < 4);
    if (isStronger || own.peak <= other.peak * BACKGROUND) return Tile(0.0, vec2(0), vec3(0), 0.0, 0.0);
    vec2 offset = other.centre - own.centre;
    sum.energy += other.energy;
    sum.centre += other.energy * offset;
    sum.color += other.energy * other.color;
    sum.variance += other.energy * (other.variance + dot(offset, offset));
    sum.peak = max(sum.peak, other.peak);
  }
  vec2 offset = sum.centre / sum.energy;
  return Tile(sum.energy, own.centre + offset, sum.color, max(sum.variance / sum.energy - dot(offset, offset), 0.0), sum.peak);
}

// Whether a tile two steps away is joined to a spot by one between them.
bool continues(ivec2 at, Tile spot, Tile far) {
  for (int i = 0; i < 9 && far.peak > spot.peak * BACKGROUND; i++) {
    Tile between = tileAt(at + ivec2(i % 3, i / 3) - 1);
    if (touches(spot, between) && touches(between, far)) return true;
  }
  return false;
}

// From 1 for a spot to 0 for what is wide, as a sky is, or goes on beyond its neighbours, as a lit edge does.
float smallness(ivec2 at, Tile spot) {
  float beyond = 0.0;
  for (int i = 0; i < 25; i++) {
    ivec2 offset = ivec2(i % 5, i / 5) - 2;
    if (max(abs(offset.x), abs(offset.y)) < 2) continue;
    Tile other = tileAt(at + offset);
    if (continues(at, spot, other)) beyond += other.energy;
  }
  float areaInTiles = spot.energy / (spot.peak * search.tileSize * search.tileSize);
  return (1.0 - smoothstep(1.25, 2.0, areaInTiles)) * (1.0 - smoothstep(0.1, 0.3, beyond / spot.energy));
}

bool isKnownLight(vec2 place) {
  for (int i = 0; i < int(search.knownLights); i++) {
    KnownLight light = fetchKnownLight(inputs, int(FIRST_LIGHT_TEXEL) + i);
    if (distance(place, light.centre) < light.radius + 0.5 * search.tileSize) return true;
  }
  return false;
}

int nearestSlot(vec2 place) {
  int nearest = NO_SLOT;
  float least = REACH * search.tileSize;
  for (int i = 0; i < int(search.slots); i++) {
    Slot slot = lastSlot(i);
    float away = distance(place, slot.centre);
    if (!isTaken(slot) || away >= least) continue;
    least = away;
    nearest = i;
  }
  return nearest;
}

void main() {
  search = fetchSearch(inputs, 0);
  ivec2 at = ivec2(gl_FragCoord);
  Tile spot = tileAt(at);
  result = uvec4(0);
  if (spot.peak > 0.0) spot = merged(at, spot);
  if (spot.peak == 0.0) return;
  // The threshold is soft: a flare comes in between it and twice that.
  float weight = smallness(at, spot) * smoothstep(0.0, search.threshold, spot.peak);
  if (weight == 0.0 || isKnownLight(spot.centre)) return;
  result = packSpot(Spot(spot.energy * weight * weight * search.pixelArea, spot.centre, spot.color, nearestSlot(spot.centre), 0));
}
