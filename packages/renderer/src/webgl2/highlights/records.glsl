// What the passes of the search hand to one another, each in one RGBA32UI texel. Places are in pixels of the picture.
// There is no struct: Adreno keeps their members in 16 bits (https://github.com/KhronosGroup/WebGL/issues/3351).
uniform sampler2D inputs; // a Search, and then each KnownLight
uniform usampler2D before; // what the pass before has written
uniform usampler2D earlier; // the tiles, or for `track` the sources
uniform usampler2D lastSlots; // what `track` wrote in the last frame
out uvec4 result;

const int NO_SLOT = 255;

int tileCount() {
  return int(searchColumns * searchRows);
}

int indexOf(ivec2 at) {
  return at.y * int(searchColumns) + at.x;
}

ivec2 cellOf(int index) {
  return ivec2(index % int(searchColumns), index / int(searchColumns));
}

uvec4 texelAt(usampler2D grid, int index) {
  return texelFetch(grid, cellOf(index), 0);
}

// To each of the eight neighbours, counter-clockwise from the right.
ivec2 stepToward(int direction) {
  return (ivec2(0x901a, 0x01a9) >> 2 * direction & 3) - 1;
}

uint packColor(vec3 color, int topByte) {
  uvec3 bytes = uvec3(color / max(max(color.r, color.g), max(color.b, 1e-20)) * 255.0 + 0.5);
  return bytes.r | bytes.g << 8 | bytes.b << 16 | uint(topByte) << 24;
}

uint packPlace(vec2 place) {
  return packUnorm2x16(place / searchViewport.zw);
}

// Of a tile, a source, a spot or a slot's spot.
vec2 placeOf(uvec4 texel) {
  return unpackUnorm2x16(texel.y) * searchViewport.zw;
}

// Of a tile, a spot or a slot's spot. Its largest channel is 1.
vec3 colorOf(uvec4 texel) {
  return vec3(uvec3(texel.z, texel.z >> 8, texel.z >> 16) & 255u) / 255.0;
}

// A tile: the light above the threshold in a square of the picture.
float energyOf(uvec4 tile) { return uintBitsToFloat(tile.x); }
float coverOf(uvec4 tile) { return float(tile.z >> 24) / 255.0; } // the part of its pixels above the threshold
float varianceOf(uvec4 tile) { return unpackHalf2x16(tile.w).x; } // the mean square distance from its place
float peakOf(uvec4 tile) { return unpackHalf2x16(tile.w).y; }

// From `connect` on, each texel is a node in a list of the lit tiles, which starts at index 0.
int nextOf(uvec4 node, int index) { return max(int(node.x & 0x7fffu), index + 1); }
bool isOnWall(uvec4 node) { return (node.x & 0x8000u) != 0u; } // far brighter than a wall beside it
int rootOf(uvec4 node) { return int(node.x >> 16) - 1; } // the first tile of its source; -1 if it is not lit

// A source: tiles that are joined. It is in the texel of its root.
float gainOf(uvec4 source) { return unpackHalf2x16(source.w).x; }
float leastPeakOf(uvec4 source) { return unpackHalf2x16(source.w).y; } // a dimmer tile is its background
float spacingOf(uvec4 source) { return float(source.z & 0xfffu) / 16.0 * searchTileSize; } // of its spots
float widthOf(uvec4 source) { return float(source.z >> 12 & 0xfffu) / 16.0 * searchTileSize; } // beyond one tile
float angleOf(uvec4 source) { return float(source.z >> 24) / 256.0 * QUARTER_TURN; } // of its rows of spots

// A spot: the part of a source that gets one flare.
float claimOf(uvec4 spot) { return unpackHalf2x16(spot.w).x; } // to a slot; 0 if it gets no flare
float shareOf(uvec4 spot) { return unpackHalf2x16(spot.w).y; } // of its source's light
int slotOf(uvec4 spot) { return int(spot.z >> 24); }

// A slot has two texels. That in row 0 is a LightState, and that in row 1 what `placeSprite` reads of its spot.
uvec4 lastSlot(int slot, int row) {
  return searchIsCut > 0.0 ? uvec4(0) : texelFetch(lastSlots, ivec2(slot, row), 0);
}

// A slot that has gone dark stays with its place while the flash limit holds it, so that the spot cannot flash in another.
bool isTaken(int slot) {
  vec2 presenceAndTimer = uintBitsToFloat(lastSlot(slot, 0).xw);
  return presenceAndTimer.x > 0.0 || abs(presenceAndTimer.y) > 1e-8;
}
