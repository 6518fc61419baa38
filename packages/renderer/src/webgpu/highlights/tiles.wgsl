// Sums the light above the threshold in one tile of the picture.

// Exposed, and within the range of a half float. NaN and what is negative give 0: their bits lie above infinity's.
fn colorAt(pixel: vec2i) -> vec3f {
  let row = select(pixel.y, i32(textureDimensions(colors).y) - 1 - pixel.y, search.isTopDown > 0.0);
  let bits = bitcast<vec3u>(textureLoad(colors, vec2i(pixel.x, row), 0).rgb);
  // WGSL may assume that no float is infinite, so that too is dealt with in bits.
  let finite = select(min(bits, vec3u(bitcast<u32>(1e8f))), vec3u(), bits > vec3u(0x7f800000));
  return min(bitcast<vec3f>(finite) * search.exposure, vec3f(60000));
}

fn levelOf(color: vec3f) -> f32 { return max(color.r, max(color.g, color.b)); }

fn run(at: vec2i) -> vec4u {
  let corner = vec2i(search.viewport.xy);
  let start = corner + at * i32(search.tileSize);
  let first = max(start, vec2i());
  let end = min(start + i32(search.tileSize), min(corner + vec2i(search.viewport.zw), vec2i(textureDimensions(colors))));
  var peak = 0.0;
  for (var y = first.y; y < end.y; y++) {
    for (var x = first.x; x < end.x; x++) { peak = max(peak, levelOf(colorAt(vec2i(x, y)))); }
  }
  if peak <= search.threshold { return vec4u(); }

  let least = max(search.threshold, peak * BACKGROUND);
  var energy = 0.0;
  var pixels = 0.0;
  var moments = vec3f(); // of x, of y, and of the square distance, all from `start`
  var light = vec3f();
  for (var y = first.y; y < end.y; y++) {
    for (var x = first.x; x < end.x; x++) {
      let color = colorAt(vec2i(x, y));
      let level = levelOf(color);
      if level > search.threshold { pixels += 1.0; }
      if level <= least { continue; }
      let excess = level - search.threshold;
      let offset = vec2f(vec2i(x, y) - start) + 0.5;
      energy += excess;
      moments += excess * vec3f(offset, dot(offset, offset));
      light += color * (excess / level);
    }
  }
  moments /= energy;
  let variance = max(moments.z - dot(moments.xy, moments.xy), 0.0);
  let cover = i32(ceil(pixels * 255.0 / f32((end.x - first.x) * (end.y - first.y)) - 1e-3));
  return vec4u(bitcast<u32>(energy), packPlace(vec2f(start - corner) + moments.xy), packColor(light, cover),
    pack2x16float(vec2f(variance, peak - search.threshold)));
}
