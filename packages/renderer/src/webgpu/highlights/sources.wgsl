// Sums each source at its root, and decides its gain and how its spots lie.

fn momentsOf(offset: vec2f) -> vec3f {
  return vec3f(dot(offset, offset), offset.x * offset.x - offset.y * offset.y, 2.0 * offset.x * offset.y);
}

// From 0 for a lamp to 1 for what fills much of the picture, or lines much of its border. Both are given in tiles.
fn wallness(area: f32, border: f32) -> f32 {
  return max(smoothstep(0.3, 0.45, area / f32(tileCount())),
    smoothstep(0.17, 0.27, border / (2.0 * (search.columns + search.rows))));
}

fn run(start: vec2i) -> vec4u {
  let root = indexOf(start);
  let node = vec4u(texelAt(before, root).x, 0, 0, 0);
  if rootOf(node) != root { return node; }
  var peak = 0.0;
  for (var i = root; i < tileCount(); i = nextMember(i, root)) { peak = max(peak, peakOf(texelAt(earlier, i))); }

  let origin = placeOf(texelAt(earlier, root));
  var energy = 0.0;
  var area = 0.0;
  var border = 0.0;
  var centre = vec2f();
  var moments = vec3f(); // of x² + y², of x² - y², and of 2xy
  for (var i = root; i < tileCount(); i = nextMember(i, root)) {
    let tile = memberAt(i, peak * BACKGROUND);
    let offset = placeOf(tile) - origin;
    let at = cellOf(i);
    let isAtBorder = min(at.x, at.y) == 0 || at.x == i32(search.columns) - 1 || at.y == i32(search.rows) - 1;
    energy += energyOf(tile);
    area += coverOf(tile);
    if isAtBorder { border += smoothstep(0.5, 1.0, coverOf(tile)); }
    centre += coverOf(tile) * offset;
    moments += coverOf(tile) * (momentsOf(offset) + vec3f(varianceOf(tile), 0, 0));
  }
  if area == 0.0 { return node; }
  centre /= area;
  moments = moments / area - momentsOf(centre);

  // In tiles, and exact for a bar. A disc comes out 1.2 diameters long and 0.64 thick.
  let extent = max(sqrt(12.0 * max(moments.x, 0.0)) / search.tileSize, 0.1);
  let thickness = min(area / extent, 0.55 * extent);
  let spacing = max(max(REACH, 2.5 * thickness), extent / search.spotsInRow);
  let width = max(thickness / 0.64 - 1.0, 0.0);
  let isLong = length(moments.yz) > max(0.4 * moments.x, 1.0);
  let turns = select(0.0, 0.5 * atan2(moments.z, moments.y) / QUARTER_TURN, isLong);
  let fields = vec3u(vec3f(min(vec2f(spacing, width) * 16.0 + 0.5, vec2f(4095)), fract(turns) * 256.0 + 0.5));

  // The threshold is soft: a flare comes in between it and twice that.
  let weight = (1.0 - wallness(area, border)) * smoothstep(0.0, search.threshold, peak);
  energy *= search.pixelArea * weight * weight;
  // The root of the energy, which levels off toward MAX_GAIN.
  let gain = sqrt(energy / (UNIT_ENERGY + energy / (MAX_GAIN * MAX_GAIN)));
  return vec4u(node.x, packPlace(origin + centre), fields.x | (fields.y << 12) | (fields.z << 24), pack2x16float(vec2f(gain, peak * BACKGROUND)));
}
