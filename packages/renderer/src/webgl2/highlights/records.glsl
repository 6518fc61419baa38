// What the passes of the search hand to one another, each in one RGBA32UI texel. Places are in pixels of the picture.
uniform sampler2D inputs; // a Search, and then each KnownLight
uniform usampler2D before; // what the pass before has written
uniform usampler2D lastSlots; // what `track` wrote in the last frame
out uvec4 result;

const int NO_SLOT = 255;

Search search; // each `main` starts by fetching it

// The light above the threshold in one tile.
struct Tile {
  float energy;
  vec2 centre;
  vec3 color; // its largest channel is 1
  float variance; // the mean square distance from the centre
  float peak;
};

struct Spot {
  float energy; // 0 for a tile that has no spot
  vec2 centre;
  vec3 color;
  int slot;
  int next; // the index of the next tile that may have a spot
};

// A slot has two texels. That in row 1 is what `placeSprite` reads of a spot, and that in row 0 a LightState.
struct Slot {
  float presence; // 0 to 1, after the fade in time
  float timer; // until it may rise again, in seconds; negative while a rise goes on
  vec2 centre;
  float gain;
  vec3 color;
};

uint packColor(vec3 color) {
  uvec3 bytes = uvec3(color / max(max(color.r, color.g), max(color.b, 1e-20)) * 255.0 + 0.5);
  return bytes.r | bytes.g << 8 | bytes.b << 16;
}

vec3 unpackColor(uint bits) {
  return vec3(uvec3(bits, bits >> 8, bits >> 16) & 255u) / 255.0;
}

uint packPlace(vec2 place) {
  return packUnorm2x16(place / search.viewport.zw);
}

vec2 unpackPlace(uint bits) {
  return unpackUnorm2x16(bits) * search.viewport.zw;
}

// All zeros outside the grid.
uvec4 texelBefore(ivec2 at) {
  bool isInside = min(at.x, at.y) >= 0 && at.x < int(search.columns) && at.y < int(search.rows);
  return isInside ? texelFetch(before, at, 0) : uvec4(0);
}

uvec4 packTile(Tile tile) {
  return uvec4(floatBitsToUint(tile.energy), packPlace(tile.centre), packColor(tile.color), packHalf2x16(vec2(tile.variance, tile.peak)));
}

Tile tileAt(ivec2 at) {
  uvec4 texel = texelBefore(at);
  vec2 halves = unpackHalf2x16(texel.w);
  return Tile(uintBitsToFloat(texel.x), unpackPlace(texel.y), unpackColor(texel.z), halves.x, halves.y);
}

uvec4 packSpot(Spot spot) {
  return uvec4(floatBitsToUint(spot.energy), packPlace(spot.centre), packColor(spot.color) | uint(spot.slot) << 24, spot.next);
}

int tileCount() {
  return int(search.columns * search.rows);
}

int ownIndex() {
  return int(gl_FragCoord.y) * int(search.columns) + int(gl_FragCoord.x);
}

Spot spotAt(int index) {
  int columns = int(search.columns);
  uvec4 texel = texelFetch(before, ivec2(index % columns, index / columns), 0);
  return Spot(uintBitsToFloat(texel.x), unpackPlace(texel.y), unpackColor(texel.z), int(texel.z >> 24), max(int(texel.w), index + 1));
}

Slot lastSlot(int slot) {
  if (search.isCut > 0.0) return Slot(0.0, 0.0, vec2(0), 0.0, vec3(1));
  uvec4 state = texelFetch(lastSlots, ivec2(slot, 0), 0);
  uvec4 spot = texelFetch(lastSlots, ivec2(slot, 1), 0);
  vec2 centre = (uintBitsToFloat(spot.xy) + 1.0) * 0.5 * search.viewport.zw;
  return Slot(uintBitsToFloat(state.x), uintBitsToFloat(state.w), centre, uintBitsToFloat(spot.z) * MAX_GAIN, unpackColor(spot.w));
}

// A slot that has gone dark stays with its place while the flash limit holds it, so that the spot cannot flash in another.
bool isTaken(Slot slot) {
  return slot.presence > 0.0 || abs(slot.timer) > 1e-8;
}
