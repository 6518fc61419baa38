// What the passes of the search hand to one another, each in one rgba32uint texel. Places are in pixels of the picture.
@group(0) @binding(1) var inputs: texture_2d<f32>; // a Search, and then each KnownLight
@group(0) @binding(2) var before: texture_2d<u32>; // what the pass before has written
@group(0) @binding(3) var earlier: texture_2d<u32>; // the tiles, or for `track` the sources
@group(0) @binding(4) var lastSlots: texture_2d<u32>; // what `track` wrote in the last frame
@group(0) @binding(5) var colors: texture_2d<f32>;

const NO_SLOT = 255;

var<private> search: Search;

// Each pass has a `run` for one texel.
@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4u {
  search = fetchSearch(inputs, 0);
  return run(vec2i(position.xy));
}

fn tileCount() -> i32 { return i32(search.columns * search.rows); }

fn indexOf(at: vec2i) -> i32 { return at.y * i32(search.columns) + at.x; }

fn cellOf(index: i32) -> vec2i { return vec2i(index % i32(search.columns), index / i32(search.columns)); }

fn texelAt(grid: texture_2d<u32>, index: i32) -> vec4u { return textureLoad(grid, cellOf(index), 0); }

// To each of the eight neighbours, counter-clockwise from the right.
fn stepToward(direction: u32) -> vec2i { return ((vec2i(0x901a, 0x01a9) >> vec2u(2 * direction)) & vec2i(3)) - 1; }

fn packColor(color: vec3f, topByte: i32) -> u32 {
  return pack4x8unorm(vec4f(color / max(max(color.r, color.g), max(color.b, 1e-20)), 0)) | (u32(topByte) << 24);
}

fn packPlace(place: vec2f) -> u32 { return pack2x16unorm(place / search.viewport.zw); }

// Of a tile, a source, a spot or a slot's spot.
fn placeOf(texel: vec4u) -> vec2f { return unpack2x16unorm(texel.y) * search.viewport.zw; }

// Of a tile, a spot or a slot's spot. Its largest channel is 1.
fn colorOf(texel: vec4u) -> vec3f { return unpack4x8unorm(texel.z).rgb; }

// A tile: the light above the threshold in a square of the picture.
fn energyOf(tile: vec4u) -> f32 { return bitcast<f32>(tile.x); }
fn coverOf(tile: vec4u) -> f32 { return f32(tile.z >> 24) / 255.0; } // the part of its pixels above the threshold
fn varianceOf(tile: vec4u) -> f32 { return unpack2x16float(tile.w).x; } // the mean square distance from its place
fn peakOf(tile: vec4u) -> f32 { return unpack2x16float(tile.w).y; }

// From `connect` on, each texel is a node in a list of the lit tiles, which starts at index 0.
fn nextOf(node: vec4u, index: i32) -> i32 { return max(i32(node.x & 0x7fff), index + 1); }
fn isOnWall(node: vec4u) -> bool { return (node.x & 0x8000) != 0; } // far brighter than a wall beside it
fn rootOf(node: vec4u) -> i32 { return i32(node.x >> 16) - 1; } // the first tile of its source; -1 if it is not lit

// A source: tiles that are joined. It is in the texel of its root.
fn gainOf(source: vec4u) -> f32 { return unpack2x16float(source.w).x; }
fn leastPeakOf(source: vec4u) -> f32 { return unpack2x16float(source.w).y; } // a dimmer tile is its background
fn spacingOf(source: vec4u) -> f32 { return f32(source.z & 0xfff) / 16.0 * search.tileSize; } // of its spots
fn widthOf(source: vec4u) -> f32 { return f32((source.z >> 12) & 0xfff) / 16.0 * search.tileSize; } // beyond one tile
fn angleOf(source: vec4u) -> f32 { return f32(source.z >> 24) / 256.0 * QUARTER_TURN; } // of its rows of spots

// A spot: the part of a source that gets one flare.
fn claimOf(spot: vec4u) -> f32 { return unpack2x16float(spot.w).x; } // to a slot; 0 if it gets no flare
fn shareOf(spot: vec4u) -> f32 { return unpack2x16float(spot.w).y; } // of its source's light
fn slotOf(spot: vec4u) -> i32 { return i32(spot.z >> 24); }

// A slot has two texels. That in row 0 is a LightState, and that in row 1 what `placeSprite` reads of its spot.
fn lastSlot(slot: i32, row: i32) -> vec4u {
  if search.isCut > 0.0 { return vec4u(); }
  return textureLoad(lastSlots, vec2i(slot, row), 0);
}

// A slot that has gone dark stays with its place while the flash limit holds it, so that the spot cannot flash in another.
fn isTaken(slot: i32) -> bool {
  let presenceAndTimer = bitcast<vec2f>(lastSlot(slot, 0).xw);
  return presenceAndTimer.x > 0.0 || abs(presenceAndTimer.y) > 1e-8;
}
