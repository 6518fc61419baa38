// Cuts each source by a square lattice that moves with it, and makes a spot of each square, at its first tile.

// A place in the lattice, where the middles of the squares are whole numbers.
vec2 toLattice(uvec4 source, vec2 place) {
  vec2 offset = (place - placeOf(source)) / spacingOf(source);
  vec2 axis = vec2(cos(angleOf(source)), sin(angleOf(source)));
  return vec2(dot(offset, axis), offset.y * axis.x - offset.x * axis.y);
}

bool isKnownLight(vec2 place, float radius) {
  for (int i = 0; i < int(searchKnownLights); i++) {
    loadKnownLight(inputs, int(FIRST_LIGHT_TEXEL) + i);
    if (distance(place, knownLightCentre) < knownLightRadius + radius) return true;
  }
  return false;
}

int nearestSlot(vec2 place) {
  int nearest = NO_SLOT;
  float least = REACH * searchTileSize;
  for (int i = 0; i < int(searchSlots); i++) {
    float away = distance(place, placeOf(lastSlot(i, 1)));
    if (away >= least || !isTaken(i)) continue;
    least = away;
    nearest = i;
  }
  return nearest;
}

// The list leaves out the rest of a wall's tiles in this row, so that the passes after this one need not visit them.
int nextBeyondWall(int next, int root) {
  while (cellOf(next).x > 0 && rootOf(texelAt(before, next)) == root) next = nextOf(texelAt(before, next), next);
  return next;
}

void main() {
  loadSearch(inputs, 0);
  int own = indexOf(ivec2(gl_FragCoord));
  result = uvec4(texelAt(before, own).x, 0, 0, 0);
  int root = rootOf(result);
  if (root < 0) return;
  uvec4 source = texelAt(before, root);
  if (gainOf(source) == 0.0) {
    result.x = uint(nextBeyondWall(nextOf(result, own), root));
    return;
  }
  uvec4 first = memberAt(own, leastPeakOf(source));
  if (first.x == 0u) return;

  vec2 square = round(toLattice(source, placeOf(first)));
  float sourceEnergy = 0.0;
  float energy = 0.0;
  vec3 moments = vec3(0); // of x, of y, and of the square distance, all from the first tile's place
  vec3 light = vec3(0);
  for (int i = root; i < tileCount(); i = nextMember(i, root)) {
    uvec4 tile = memberAt(i, leastPeakOf(source));
    vec2 place = toLattice(source, placeOf(tile));
    if (tile.x != 0u && i < own && round(place) == square) return;
    // A tile on a square's edge counts in part, so that the spot does not jump as tiles cross it.
    vec2 inside = clamp(0.5 + (0.5 - abs(place - square)) * spacingOf(source) / searchTileSize, 0.0, 1.0);
    float part = energyOf(tile) * inside.x * inside.y;
    vec2 offset = placeOf(tile) - placeOf(first);
    sourceEnergy += energyOf(tile);
    energy += part;
    moments += part * vec3(offset, dot(offset, offset));
    light += part * colorOf(tile);
  }
  moments /= energy;
  vec2 place = placeOf(first) + moments.xy;
  float radius = max(sqrt(max(moments.z - dot(moments.xy, moments.xy), 0.0)), 0.5 * searchTileSize);
  // The middle spot stands for its whole source, which so keeps a flare where slots are few.
  float claim = gainOf(source) * sqrt((square == vec2(0) ? sourceEnergy : energy) * searchPixelArea / UNIT_ENERGY);
  if (isKnownLight(place, radius)) claim = 0.0;
  result.yzw = uvec3(packPlace(place), packColor(light, nearestSlot(place)), packHalf2x16(vec2(min(claim, 6e4), energy / sourceEnergy)));
}
