// Sums each source at its root, and decides its gain and how its spots lie.

fn momentsOf(offset: vec2f) -> vec3f {
  return vec3f(dot(offset, offset), offset.x * offset.x - offset.y * offset.y, 2.0 * offset.x * offset.y);
}

// A tile's part of the picture's area, and of its border.
fn fillAt(index: i32, cover: f32) -> vec2f {
  let at = cellOf(index);
  let isAtBorder = min(at.x, at.y) == 0 || at.x == i32(search.columns) - 1 || at.y == i32(search.rows) - 1;
  return vec2f(cover / f32(tileCount()), select(0.0, smoothstep(0.5, 1.0, cover) / (2.0 * (search.columns + search.rows)), isAtBorder));
}

// From 0 for a lamp to 1 for a wall or a sky, by the sum of `fillAt`.
fn wallness(fill: vec2f) -> f32 { return max(smoothstep(0.3, 0.45, fill.x), smoothstep(0.17, 0.27, fill.y)); }

// The lit part of a source's tile. Before a wall all of it is lit, so there the spread of its light has to tell.
fn areaAt(index: i32, leastPeak: f32) -> f32 {
  let tile = memberAt(index, leastPeak);
  let ofDisc = (6.3 * varianceOf(tile) + 1.0) / (search.tileSize * search.tileSize);
  return select(coverOf(tile), min(coverOf(tile), ofDisc), leastPeak > 0.0 || isOnWall(texelAt(before, index)));
}

// The area of a source's thickest part, such as a lamp with a wire. A round window settles where it is half full.
fn thickestArea(root: i32, leastPeak: f32, firstCentre: vec2f, wholeArea: f32) -> f32 {
  var centre = firstCentre;
  var area = wholeArea;
  for (var i = 0; i < 5; i++) {
    let radius = sqrt(0.64 * area);
    var sums = vec3f(0, 0, 1e-6);
    for (var member = root; member < tileCount(); member = nextMember(member, root)) {
      let offset = placeOf(texelAt(earlier, member)) - centre;
      sums += vec3f(offset, 1) * areaAt(member, leastPeak) * saturate(radius - length(offset) / search.tileSize + 0.5);
    }
    centre += sums.xy / sums.z;
    area = sums.z;
  }
  return area;
}

fn run(at: vec2i) -> vec4u {
  let root = indexOf(at);
  let node = vec4u(texelAt(before, root).x, 0, 0, 0);
  if rootOf(node) != root { return node; }
  var peak = 0.0;
  var wholeFill = vec2f();
  for (var i = root; i < tileCount(); i = nextMember(i, root)) {
    let tile = texelAt(earlier, i);
    peak = max(peak, peakOf(tile));
    wholeFill += fillAt(i, coverOf(tile));
  }
  // Of a sky, only what stands far out can flare, as a sun does in its haze.
  let leastPeak = select(0.0, peak * BACKGROUND, wallness(wholeFill) > 0.5);

  let origin = placeOf(texelAt(earlier, root));
  var energy = 0.0;
  var area = 0.0; // in tiles
  var fill = vec2f();
  var centre = vec2f();
  var moments = vec3f(); // of x² + y², of x² - y², and of 2xy
  var fullest = vec3f(); // the place of the tile with the most light around it, and how much that is
  for (var i = root; i < tileCount(); i = nextMember(i, root)) {
    let tile = memberAt(i, leastPeak);
    if tile.x == 0 { continue; }
    let offset = placeOf(tile) - origin;
    let part = areaAt(i, leastPeak);
    let around = f32(texelAt(before, i).z);
    energy += energyOf(tile);
    area += part;
    fill += fillAt(i, coverOf(tile));
    centre += part * offset;
    moments += part * (momentsOf(offset) + vec3f(varianceOf(tile), 0, 0));
    if around > fullest.z { fullest = vec3f(placeOf(tile), around); }
  }
  // The threshold is soft: a flare comes in between it and twice that.
  let weight = (1.0 - wallness(fill)) * smoothstep(0.0, search.threshold, peak);
  if weight == 0.0 { return node; }
  centre /= area;
  moments = moments / area - momentsOf(centre);

  // Both in tiles. The extent is a bar's length, and the diameter a disc's.
  let extent = sqrt(12.0 * max(moments.x, 0.0)) / search.tileSize;
  let isCompact = area < 0.78 || area > 0.42 * extent * extent;
  if !isCompact { area = thickestArea(root, leastPeak, fullest.xy, area); }
  let diameter = 1.13 * sqrt(area);
  let spacing = max(max(REACH, 1.6 * diameter), extent / search.spotsInRow);
  let width = max(diameter - 1.0, 0.0);
  let isLong = length(moments.yz) > max(0.4 * moments.x, 1.0);
  let turns = select(0.0, 0.5 * atan2(moments.z, moments.y) / QUARTER_TURN, isLong);
  let fields = vec3u(vec3f(min(vec2f(spacing, width) * 16.0 + 0.5, vec2f(4095)), fract(turns) * 256.0 + 0.5));

  energy *= search.pixelArea * weight * weight;
  // The root of the energy, which levels off toward MAX_GAIN.
  let gain = sqrt(energy / (UNIT_ENERGY + energy / (MAX_GAIN * MAX_GAIN)));
  return vec4u(node.x, packPlace(origin + centre), fields.x | (fields.y << 12) | (fields.z << 24), pack2x16float(vec2f(gain, leastPeak)));
}
