// One rectangle for each engine tile, on its tile of the atlas.
@group(0) @binding(1) var engineTiles: texture_2d<f32>;
@group(0) @binding(2) var drawn: texture_2d<f32>;
@group(0) @binding(3) var smoothly: sampler;

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) @interpolate(flat, either) tap: vec2f, // from one tap to the next
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Corner {
  let engineTile = fetchEngineTile(engineTiles, i32(vertex / 6));
  let corner = vertex % 6;
  let inTile = vec2f(f32(corner == 1 || corner > 3), f32(corner == 2 || corner == 3 || corner == 5));
  var uv = engineTile.centre + (inTile - 0.5) * mat2x2f(engineTile.axes.xy, engineTile.axes.zw) * engineTile.size;
  if settings().isTopDown > 0.0 { uv.y = 1.0 - uv.y; }
  let fromTopLeft = (engineTile.tile + vec2f(inTile.x, 1.0 - inTile.y)) / settings().tiles;
  return Corner(vec4f((fromTopLeft * 2.0 - 1.0) * vec2f(1, -1), 0.5, 1), uv, engineTile.tap);
}

// An engine tile that is larger than its tile gets sixteen taps, so that it loses no thin line.
@fragment fn fragmentMain(texel: Corner) -> @location(0) vec4f {
  let taps = select(1, 16, texel.tap.x > 0.0);
  var sum = vec3f(0);
  for (var i = 0; i < taps; i++) {
    sum += textureSampleLevel(drawn, smoothly, texel.uv + (vec2f(vec2i(i & 3, i >> 2)) - 1.5) * texel.tap, 0).rgb;
  }
  return vec4f(sum / f32(taps), 1);
}
