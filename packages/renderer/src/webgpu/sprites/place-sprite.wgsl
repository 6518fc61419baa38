// Places one element of one light on the line from the light through the lens's axis, as place-sprite.ts of the core does.
@group(0) @binding(1) var sprites: texture_2d<f32>; // the view's record, each light's, and then the entries
@group(0) @binding(2) var table: texture_2d<f32>;
@group(0) @binding(3) var states: texture_2d<u32>;

// Places and lengths are in normalized device coordinates.
struct Sprite {
  centre: vec2f,
  axes: mat2x2f,     // from the centre to the middle of its right and of its upper side
  follow: mat2x2f,   // how the centre moves with u and with v of the light's visible part
  color: vec3f,
  strength: f32,
  maskCentre: vec2f, // of the barrel's circle, in the sprite's own square; for dirt, where its image's middle is
  maskSoftness: f32, // 0 for no mask, and -1 for dirt
  slot: i32,
  flareRow: i32,
  shapeRow: i32,
}

// Rotates and scales as a complex number does.
fn rotationBy(v: vec2f) -> mat2x2f { return mat2x2f(v.x, v.y, -v.y, v.x); }

fn scalingBy(v: vec2f) -> mat2x2f { return mat2x2f(v.x, 0.0, 0.0, v.y); }

fn toFullNdc(ndc: vec2f, viewport: vec4f, fullViewport: vec4f) -> vec2f {
  return ((ndc + 1.0) * viewport.zw + 2.0 * (viewport.xy - fullViewport.xy)) / fullViewport.zw - 1.0;
}

// One of an element's curves, at the light's place in the picture. Row 0 is no curve.
fn factorAt(light: SpriteLight, fullNdc: vec2f, row: f32) -> f32 {
  if row == 0.0 { return 1.0; }
  let place = max(abs(fullNdc.x), abs(fullNdc.y));
  let first = i32(light.flareRow + row);
  var point = fetchCurvePoint(table, first);
  var factor = point.factor;
  for (var i = 1; i < i32(point.count) && point.place < place; i++) {
    let start = point.place;
    point = fetchCurvePoint(table, first + i);
    factor = mix(factor, point.factor, min((place - start) / max(point.place - start, 1e-9), 1.0));
  }
  return factor;
}

fn placeSprite(index: i32, viewport: vec4f, fullViewport: vec4f) -> Sprite {
  let view = fetchSpriteView(sprites, 0);
  let entry = fetchSpriteEntry(sprites, i32(view.firstEntry) + index);
  var light = fetchSpriteLight(sprites, i32(entry.light));
  let element = fetchElement(table, i32(entry.element));
  var spotWidth = 0.0; // in pixels, beyond that of a point of light
  if view.hasSpots > 0.0 {
    let spot = textureLoad(states, vec2i(i32(light.slot), 1), 0);
    light.ndc = unpack2x16unorm(spot.y) * 2.0 - 1.0;
    light.gain *= bitcast<f32>(spot.w);
    light.color = unpack4x8unorm(spot.z).rgb;
    spotWidth = bitcast<f32>(spot.x);
  }
  let fullNdc = toFullNdc(light.ndc, viewport, fullViewport);
  if HAS_CURVES {
    light.gain *= factorAt(light, fullNdc, element.curveRows.x);
    light.scale *= factorAt(light, fullNdc, element.curveRows.y);
  }

  // Lengths are in half picture heights from the lens's axis, so that x and y have one scale.
  let aspect = fullViewport.z / fullViewport.w;
  let perNdc = viewport.zw / fullViewport.w;
  let toNdc = scalingBy(1.0 / perNdc);
  var source = light.ndc - view.centre;
  if view.isEye > 0.0 {
    let turned = turnBy(source, -view.cant);
    source = turned.xy / turned.z - vec2f(light.parallax, 0);
  }
  source *= perNdc;
  let away = length(source);
  let axis = select(vec2f(1, 0), -source / max(away, 1e-9), away > 1e-9);
  let carry = scalingBy(element.movement) * rotationBy(vec2f(1, 0) - element.position * element.axisRotation);
  let place = carry * source + element.offset * 2.0;

  let isAligned = element.isAligned > 0.0;
  let isStill = entry.isStill > 0.0;
  let rotation = select(element.rotation, rotationBy(axis) * element.rotation, isAligned && !isStill);
  let unit = select(select(view.pixelRatio / fullViewport.w, aspect, element.unit == 1.0), 1.0, element.unit == 0.0);
  var size = element.size * light.scale * unit;
  // A wide highlight would swallow its flare, so each element reaches that much further on both sides.
  size *= 1.0 + 2.0 * spotWidth / fullViewport.w / max(max(abs(size.x), abs(size.y)), 1e-6);
  let stretch = 1.0 + element.stretch * min(dot(fullNdc, fullNdc), 1.0);
  let axes = (scalingBy(stretch.yy) + mat2x2f(axis * axis.x, axis * axis.y) * (stretch.x - stretch.y))
    * rotationBy(rotation) * scalingBy(size);

  let alignWeight = min(away / CALM_RADIUS, 1.0);
  let weight = select(1.0, pow(max(select(alignWeight, 1.0 - alignWeight, isStill), 1e-12), view.blendPower), isAligned);
  let fromLight = (place - source) / vec2f(aspect, 1);

  var sprite: Sprite;
  sprite.centre = toNdc * place + view.centre;
  sprite.axes = toNdc * axes;
  sprite.follow = toNdc * carry * mat2x2f(light.followU, light.followV);
  sprite.color = view.tint * element.tint * (1.0 + (light.color - 1.0) * element.lightColor);
  sprite.strength = element.intensity * light.gain * weight * (1.0 - element.standsIn * light.traced)
    * (1.0 + element.dimming * (0.1 - min(length(fromLight), 1.0)));
  sprite.maskSoftness = select(element.cutoff, BARREL_SOFTNESS, element.cutoff > 0.0);
  if MASKED {
    // The barrel's circle slides toward the picture's centre, and so bites the sprite's outer side.
    let inward = vec2f(place.y * axes[1].x - place.x * axes[1].y, place.x * axes[0].y - place.y * axes[0].x);
    let outward = min(length(fullNdc + fromLight), 1.2);
    sprite.maskCentre = inward / max(length(inward), 1e-18) * BARREL_RADIUS * max(element.cutoff, 0.0) * sqrt(outward);
  }
  if view.isEye > 0.0 {
    let turned = turnBy(toNdc * place + vec2f(light.parallax, 0), view.cant);
    sprite.centre = turned.xy / turned.z + view.centre;
    // Each eye sees another part of a light, which must not part its ghosts.
    if element.position != 0.0 { sprite.follow = mat2x2f(); }
    // A highlight's depth is not known, so what mirrors its place would lie beyond infinity.
    if view.hasSpots > 0.0 && carry[0].x < 0.0 { sprite.strength = 0.0; }
    if element.cutoff < 0.0 { sprite.maskCentre = view.centre - vec2f(view.cant.x, 0); }
  }
  sprite.slot = i32(light.slot);
  sprite.flareRow = i32(light.flareRow);
  sprite.shapeRow = i32(light.flareRow + element.shapeRow);
  return sprite;
}
