// Pulls sprites by VERTEX. The light's visibility comes straight from this frame's state texture.
// A list is drawn twice: as quads, and with POINTS as points. Each sprite shows in one of the two.
uniform vec2 atlasSize;
uniform float largestPoint; // pixels; 0 makes every sprite a quad
#if POINTS
flat out vec4 toUv; // scale and offset from a pixel of the target
#else
out vec2 uv;
#endif
flat out float level; // the mip level of a point, and the bias of a quad
flat out vec3 tint; // to the power 1 / 2.4, as the atlas is
#if ALPHA || MANAGED && UNMANAGED
flat out float alphaOffset, raw, opacity;
#endif
#if MASKED
out vec2 inMask; // 1 long on the mask's rim
flat out float maskSoftness;
#endif

void main() {
#if POINTS
  Sprite sprite = placeSprite(VERTEX);
#else
  Sprite sprite = placeSprite(VERTEX >> 2);
#endif
  ShapePlace shape = fetchShapePlace(table, sprite.shapeRow);
  loadState(fetchState(states, sprite.slot));
  float steps = min(stateVisibility * CURVE_STEPS, CURVE_STEPS - 0.0001);
  CurveStep curves = fetchCurveStep(table, sprite.flareRow + int(steps));
  float brightness = mix(curves.brightness.x, curves.brightness.y, fract(steps));
  mat2 axes = sprite.axes * mix(curves.scale.x, curves.scale.y, fract(steps));
  vec2 place = sprite.centre + sprite.follow * stateCentre;

  // One point costs less than two triangles. It must be an upright square that needs no clipping, since some drivers
  // drop a point whose centre is outside, and some let it spill out of the viewport
  // (https://github.com/KhronosGroup/WebGL/issues/2888, https://github.com/KhronosGroup/WebGL/issues/2917).
  vec2 halfSize = vec2(axes[0].x, axes[1].y);
  vec2 pixels = halfSize * viewport.zw;
  vec2 reach = abs(place) + halfSize + 2.0 / viewport.zw;
  bool isPoint = axes[0].y == 0.0 && sprite.maskSoftness == 0.0 && abs(pixels.x - pixels.y) < 0.01 && pixels.x > 4.0
    && pixels.x < largestPoint && max(reach.x, reach.y) < 1.0;
  // A hidden light's sprite, or one whose image is missing, costs no fill.
  bool shows = stateVisibility > 0.0 && sprite.strength > 1e-11 && shape.size.x > 0.0;
  // A shape keeps 8 texels across. Its gutter is one such texel wide, so no neighbour in the atlas bleeds in.
  vec2 texels = shape.size * atlasSize + 1e-9;
  vec2 perPixel = texels / (vec2(length(axes[0] * viewport.zw), length(axes[1] * viewport.zw)) + 1e-9);
  level = min(log2(max(texels.x, texels.y) / max(perPixel.x, perPixel.y)) - 3.0, -0.49);

#if POINTS
  // Only the near and far planes are sure to clip a point (https://github.com/KhronosGroup/WebGL/pull/2940).
  gl_Position = vec4(place, isPoint && shows ? 0.5 : 2.0, 1.0);
  gl_PointSize = clamp(pixels.x, 1.0, largestPoint);
  vec2 scale = shape.size / pixels;
  toUv = vec4(scale, shape.corner - scale * (viewport.xy + (place - halfSize + 1.0) * 0.5 * viewport.zw));
  level += log2(max(perPixel.x, perPixel.y));
#else
  vec2 corner = vec2(VERTEX & 1, VERTEX >> 1 & 1) * 2.0 - 1.0;
  if (shows && !isPoint) place += axes * corner;
  gl_Position = vec4(place, 0.5, 1.0);
#if MASKED
  // Dirt fades from its centre and stays put on the screen.
  bool isDirt = sprite.maskSoftness < 0.0;
  inMask = isDirt ? corner : sprite.maskSoftness > 0.0 ? (corner - sprite.maskCentre) / BARREL_RADIUS : vec2(0);
  maskSoftness = max(abs(sprite.maskSoftness), 0.01);
  // Its image is 16:9, and covers a view of any other shape without stretching.
  float wider = fullViewport.z / fullViewport.w * 0.5625;
  if (isDirt) corner = toFullNdc(place - sprite.maskCentre) * min(vec2(wider, 1.0 / wider), 1.0) / (1.0 + length(sprite.maskCentre));
#endif
  uv = shape.corner + shape.size * (corner * 0.5 + 0.5);
#endif

  float strength = sprite.strength * brightness;
  float power = 1.0 / 2.4;
#if ALPHA || MANAGED && UNMANAGED
  ShapeStyle style = fetchShapeStyle(table, sprite.shapeRow + 1);
  alphaOffset = style.alphaOffset;
  raw = style.raw;
  opacity = min(strength, 1.0);
  power = mix(power, 1.0, raw);
#endif
#if ALPHA
  strength = 1.0;
#endif
  tint = max(sprite.color * stateTint * strength, 0.0);
#if MANAGED
  tint = pow(tint, vec3(power));
#endif
}
