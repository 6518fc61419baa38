// What the passes of the search hand to one another, each in one rgba32uint texel. Places are in pixels of the picture.
@group(0) @binding(1) var inputs: texture_2d<f32>; // a Search, and then each KnownLight
@group(0) @binding(2) var before: texture_2d<u32>; // what the pass before has written
@group(0) @binding(3) var lastSlots: texture_2d<u32>; // what `track` wrote in the last frame
@group(0) @binding(4) var colors: texture_2d<f32>;

const NO_SLOT = 255;

var<private> search: Search;

// Each pass has a `run` for one texel.
@fragment fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) vec4u {
  search = fetchSearch(inputs, 0);
  return run(vec2i(position.xy));
}

// The light above the threshold in one tile.
struct Tile {
  energy: f32,
  centre: vec2f,
  color: vec3f,  // its largest channel is 1
  variance: f32, // the mean square distance from the centre
  peak: f32,
}

struct Spot {
  energy: f32, // 0 for a tile that has no spot
  centre: vec2f,
  color: vec3f,
  slot: i32,
  next: i32,   // the index of the next tile that may have a spot
}

// A slot has two texels. That in row 1 is what `placeSprite` reads of a spot, and that in row 0 a LightState.
struct Slot {
  presence: f32, // 0 to 1, after the fade in time
  timer: f32,    // until it may rise again, in seconds; negative while a rise goes on
  centre: vec2f,
  gain: f32,
  color: vec3f,
}

fn packColor(color: vec3f) -> u32 {
  return pack4x8unorm(vec4f(color / max(max(color.r, color.g), max(color.b, 1e-20)), 0));
}

fn packPlace(place: vec2f) -> u32 { return pack2x16unorm(place / search.viewport.zw); }

fn unpackPlace(bits: u32) -> vec2f { return unpack2x16unorm(bits) * search.viewport.zw; }

// All zeros outside the grid.
fn texelBefore(at: vec2i) -> vec4u {
  if min(at.x, at.y) < 0 || at.x >= i32(search.columns) || at.y >= i32(search.rows) { return vec4u(); }
  return textureLoad(before, at, 0);
}

fn packTile(tile: Tile) -> vec4u {
  return vec4u(bitcast<u32>(tile.energy), packPlace(tile.centre), packColor(tile.color), pack2x16float(vec2f(tile.variance, tile.peak)));
}

fn tileAt(at: vec2i) -> Tile {
  let texel = texelBefore(at);
  let halves = unpack2x16float(texel.w);
  return Tile(bitcast<f32>(texel.x), unpackPlace(texel.y), unpack4x8unorm(texel.z).rgb, halves.x, halves.y);
}

fn packSpot(spot: Spot) -> vec4u {
  return vec4u(bitcast<u32>(spot.energy), packPlace(spot.centre), packColor(spot.color) | (u32(spot.slot) << 24), u32(spot.next));
}

fn tileCount() -> i32 { return i32(search.columns * search.rows); }

fn spotAt(index: i32) -> Spot {
  let columns = i32(search.columns);
  let texel = textureLoad(before, vec2i(index % columns, index / columns), 0);
  return Spot(bitcast<f32>(texel.x), unpackPlace(texel.y), unpack4x8unorm(texel.z).rgb, i32(texel.z >> 24), max(i32(texel.w), index + 1));
}

fn lastSlot(slot: i32) -> Slot {
  if search.isCut > 0.0 { return Slot(); }
  let state = bitcast<vec2f>(textureLoad(lastSlots, vec2i(slot, 0), 0).xw);
  let spot = textureLoad(lastSlots, vec2i(slot, 1), 0);
  let centre = (bitcast<vec2f>(spot.xy) + 1.0) * 0.5 * search.viewport.zw;
  return Slot(state.x, state.y, centre, bitcast<f32>(spot.z) * MAX_GAIN, unpack4x8unorm(spot.w).rgb);
}

// A slot that has gone dark stays with its place while the flash limit holds it, so that the spot cannot flash in another.
fn isTaken(slot: Slot) -> bool { return slot.presence > 0.0 || abs(slot.timer) > 1e-8; }
