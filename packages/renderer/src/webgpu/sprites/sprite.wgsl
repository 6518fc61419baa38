// Pulls sprites by their vertices' index. The light's visibility comes straight from this frame's state texture.
// MANAGED: some shapes are colour managed. UNMANAGED: some are not.
@group(0) @binding(4) var atlas: texture_2d<f32>;
@group(0) @binding(5) var smoothly: sampler;

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) inMask: vec2f,                         // 1 long on the mask's rim
  @location(2) @interpolate(flat, either) tint: vec3f, // to the power 1 / 2.4, as the atlas is
  @location(3) @interpolate(flat, either) level: f32, // the mip level
  @location(4) @interpolate(flat, either) maskSoftness: f32,
  @location(5) @interpolate(flat, either) alphaOffset: f32,
  @location(6) @interpolate(flat, either) raw: f32,
  @location(7) @interpolate(flat, either) opacity: f32,
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Corner {
  let view = settings();
  let sprite = placeSprite(i32(vertex >> 2), view.viewport, view.fullViewport);
  let shape = fetchShapePlace(table, sprite.shapeRow);
  let state = unpackState(fetchState(states, sprite.slot));
  let steps = min(state.visibility * CURVE_STEPS, CURVE_STEPS - 0.0001);
  let curves = fetchCurveStep(table, sprite.flareRow + i32(steps));
  let axes = sprite.axes * mix(curves.scale.x, curves.scale.y, fract(steps));
  var place = sprite.centre + sprite.follow * state.centre;
  var corner = vec2f(vec2u(vertex & 1, (vertex >> 1) & 1)) * 2.0 - 1.0;
  // A hidden light's sprite, or one whose image is missing, costs no fill.
  if state.visibility > 0.0 && sprite.strength > 1e-11 && shape.size.x > 0.0 { place += axes * corner; }

  var out: Corner;
  out.position = inTarget(place);
  // A shape keeps 8 texels across. Its gutter is one such texel wide, so no neighbour in the atlas bleeds in.
  let texels = shape.size * view.atlasSize + 1e-9;
  let across = axes[0] * view.viewport.zw;
  let up = axes[1] * view.viewport.zw;
  let perPixel = texels / (vec2f(length(across), length(up)) + 1e-9);
  let bias = min(log2(max(texels.x, texels.y) / max(perPixel.x, perPixel.y)) - 3.0, -0.49);
  // The texels that a step of one pixel covers, in x and in y. A sampler would work that out again for each pixel.
  var footprint = vec2f(length(texels * vec2f(up.y, across.y)), length(texels * vec2f(up.x, across.x)))
    / (abs(across.x * up.y - across.y * up.x) + 1e-9);

  if MASKED {
    out.maskSoftness = max(abs(sprite.maskSoftness), 0.01);
    if sprite.maskSoftness > 0.0 { out.inMask = (corner - sprite.maskCentre) / BARREL_RADIUS; }
    if sprite.maskSoftness < 0.0 {
      // Dirt fades from its centre and stays put on the screen. Its image is 16:9, and covers any view unstretched.
      let wider = view.fullViewport.z / view.fullViewport.w * 0.5625;
      out.inMask = corner;
      let crop = min(vec2f(wider, 1.0 / wider), vec2f(1)) / (1.0 + length(sprite.maskCentre));
      corner = toFullNdc(place - sprite.maskCentre, view.viewport, view.fullViewport) * crop;
      footprint = texels * crop / view.fullViewport.zw;
    }
  }
  out.uv = shape.corner + shape.size * (corner * 0.5 + 0.5);
  out.level = log2(max(footprint.x, footprint.y) * view.reduction + 1e-9) + bias;

  var strength = sprite.strength * mix(curves.brightness.x, curves.brightness.y, fract(steps));
  var power = select(1.0, 1.0 / 2.4, MANAGED);
  if ALPHA || (MANAGED && UNMANAGED) {
    let style = fetchShapeStyle(table, sprite.shapeRow + 1);
    out.alphaOffset = style.alphaOffset;
    out.raw = style.raw;
    out.opacity = min(strength, 1.0);
    power = mix(power, 1.0, style.raw);
  }
  if ALPHA { strength = 1.0; }
  out.tint = pow(max(sprite.color * state.tint * strength, vec3f(0)), vec3f(power));
  return out;
}

@fragment fn fragmentMain(pixel: Corner) -> @location(0) vec4f {
  var stored = textureSampleLevel(atlas, smoothly, pixel.uv, pixel.level).rgb * pixel.tint;
  var inside = 1.0;
  if MASKED { inside = smoothstep(0.0, pixel.maskSoftness, 1.0 - length(pixel.inMask)); }
  if !ALPHA { stored *= inside; }

  var light = stored;
  if MANAGED { light = fromStored(stored); }
  if MANAGED && UNMANAGED { light = mix(light, stored, pixel.raw); }
  if !ALPHA { return lightToTarget(light, pixel.position.xy, pixel.tint.g * 97.0); }
  let alpha = textureSampleLevel(atlas, smoothly, pixel.uv + vec2f(pixel.alphaOffset, 0), pixel.level).r * pixel.opacity * inside;
  return toTarget(dithered(light * alpha, pixel.position.xy, 0), alpha, pixel.position.xy);
}

// From light to the power 1 / 2.4 to what the target holds. sRGB is a straight line in that. A parabola stands in for its
// toe, to within one step.
fn fromStored(stored: vec3f) -> vec3f {
  if LINEAR { return pow(stored, vec3f(2.4)); }
  let toe = min(stored, vec3f(0.0905));
  return min(max(stored * 1.055 - 0.055, toe * toe * 4.94), vec3f(1));
}
