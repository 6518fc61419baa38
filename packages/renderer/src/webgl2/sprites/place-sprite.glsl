// Places one element of one light on the line from the light through the lens's axis, as place-sprite.ts of the core does.
uniform sampler2D sprites; // the view's record, each light's, and then the entries
uniform sampler2D table;
uniform usampler2D states;
uniform vec4 viewport;
uniform vec4 fullViewport; // the whole picture, of which the viewport may be a tile

// Places and lengths are in normalized device coordinates.
struct Sprite {
  vec2 centre;
  mat2 axes; // from the centre to the middle of its right and of its upper side
  mat2 follow; // how the centre moves with u and with v of the light's visible part
  vec3 color;
  float strength;
  vec2 maskCentre; // of the barrel's circle, in the sprite's own square; for dirt, where its image's middle is
  float maskSoftness; // 0 for no mask, and -1 for dirt
  int slot, flareRow, shapeRow;
};

// Rotates and scales as a complex number does.
mat2 rotationBy(vec2 v) {
  return mat2(v, -v.y, v.x);
}

vec2 toFullNdc(vec2 ndc) {
  return ((ndc + 1.0) * viewport.zw + 2.0 * (viewport.xy - fullViewport.xy)) / fullViewport.zw - 1.0;
}

// One of an element's curves, at the light's place in the picture. Row 0 is no curve.
float factorAt(SpriteLight light, vec2 fullNdc, float row) {
  if (row == 0.0) return 1.0;
  float place = max(abs(fullNdc.x), abs(fullNdc.y));
  int first = int(light.flareRow + row);
  CurvePoint point = fetchCurvePoint(table, first);
  float factor = point.factor;
  for (int i = 1; i < int(point.count) && point.place < place; i++) {
    float start = point.place;
    point = fetchCurvePoint(table, first + i);
    factor = mix(factor, point.factor, min((place - start) / max(point.place - start, 1e-9), 1.0));
  }
  return factor;
}

Sprite placeSprite(int index) {
  SpriteView view = fetchSpriteView(sprites, 0);
  SpriteEntry entry = fetchSpriteEntry(sprites, int(view.firstEntry) + index);
  SpriteLight light = fetchSpriteLight(sprites, int(entry.light));
  Element element = fetchElement(table, int(entry.element));
  float spotWidth = 0.0; // in pixels, beyond that of a point of light
  if (view.hasSpots > 0.0) {
    uvec4 spot = texelFetch(states, ivec2(light.slot, 1), 0);
    light.ndc = unpackUnorm2x16(spot.y) * 2.0 - 1.0;
    light.gain *= uintBitsToFloat(spot.w);
    light.color = vec3(uvec3(spot.z, spot.z >> 8, spot.z >> 16) & 255u) / 255.0;
    spotWidth = uintBitsToFloat(spot.x);
  }
  vec2 fullNdc = toFullNdc(light.ndc);
#if HAS_CURVES
  light.gain *= factorAt(light, fullNdc, element.curveRows.x);
  light.scale *= factorAt(light, fullNdc, element.curveRows.y);
#endif

  // Lengths are in half picture heights from the lens's axis, so that x and y have one scale.
  float aspect = fullViewport.z / fullViewport.w;
  vec2 perNdc = viewport.zw / fullViewport.w;
  mat2 toNdc = mat2(1.0 / perNdc.x, 0, 0, 1.0 / perNdc.y);
  vec2 source = light.ndc - view.centre;
  if (view.isEye > 0.0) {
    vec3 turned = turnBy(source, -view.cant);
    source = turned.xy / turned.z - vec2(light.parallax, 0);
  }
  source *= perNdc;
  float away = length(source);
  vec2 axis = away > 1e-9 ? -source / away : vec2(1, 0);
  mat2 carry = mat2(element.movement.x, 0, 0, element.movement.y)
    * rotationBy(vec2(1, 0) - element.position * element.axisRotation);
  vec2 place = carry * source + element.offset * 2.0;

  bool isAligned = element.isAligned > 0.0;
  bool isStill = entry.isStill > 0.0;
  vec2 rotation = isAligned && !isStill ? rotationBy(axis) * element.rotation : element.rotation;
  float unit = element.unit == 0.0 ? 1.0 : element.unit == 1.0 ? aspect : view.pixelRatio / fullViewport.w;
  vec2 size = element.size * light.scale * unit;
  // A wide highlight would swallow its flare, so each element reaches that much further on both sides.
  size *= 1.0 + 2.0 * spotWidth / fullViewport.w / max(max(abs(size.x), abs(size.y)), 1e-6);
  vec2 stretch = 1.0 + element.stretch * min(dot(fullNdc, fullNdc), 1.0);
  mat2 axes = (mat2(stretch.y) + outerProduct(axis, axis) * (stretch.x - stretch.y))
    * rotationBy(rotation) * mat2(size.x, 0, 0, size.y);

  float alignWeight = min(away / CALM_RADIUS, 1.0);
  float weight = isAligned ? pow(max(isStill ? 1.0 - alignWeight : alignWeight, 1e-12), view.blendPower) : 1.0;
  vec2 fromLight = (place - source) / vec2(aspect, 1);

  Sprite sprite;
  sprite.centre = toNdc * place + view.centre;
  sprite.axes = toNdc * axes;
  sprite.follow = toNdc * carry * mat2(light.followU, light.followV);
  sprite.color = view.tint * element.tint * (1.0 + (light.color - 1.0) * element.lightColor);
  sprite.strength = element.intensity * light.gain * weight * (1.0 - element.standsIn * light.traced)
    * (1.0 + element.dimming * (0.1 - min(length(fromLight), 1.0)));
  sprite.maskCentre = vec2(0);
  sprite.maskSoftness = element.cutoff > 0.0 ? BARREL_SOFTNESS : element.cutoff;
#if MASKED
  // The barrel's circle slides toward the picture's centre, and so bites the sprite's outer side.
  vec2 inward = vec2(place.y * axes[1].x - place.x * axes[1].y, place.x * axes[0].y - place.y * axes[0].x);
  float outward = min(length(fullNdc + fromLight), 1.2);
  sprite.maskCentre = inward / max(length(inward), 1e-18) * BARREL_RADIUS * max(element.cutoff, 0.0) * sqrt(outward);
#endif
  if (view.isEye > 0.0) {
    vec3 turned = turnBy(toNdc * place + vec2(light.parallax, 0), view.cant);
    sprite.centre = turned.xy / turned.z + view.centre;
    // Each eye sees another part of a light, which must not part its ghosts.
    if (element.position != 0.0) sprite.follow = mat2(0);
    // A highlight's depth is not known, so what mirrors its place would lie beyond infinity.
    if (view.hasSpots > 0.0 && carry[0].x < 0.0) sprite.strength = 0.0;
    if (element.cutoff < 0.0) sprite.maskCentre = view.centre - vec2(view.cant.x, 0);
  }
  sprite.slot = int(light.slot);
  sprite.flareRow = int(light.flareRow);
  sprite.shapeRow = int(light.flareRow + element.shapeRow);
  return sprite;
}
