// Compares a spiral of taps with the game's depth, each filtered over its four texels. One fragment a light.
@group(0) @binding(2) var lights: texture_2d<f32>;
@group(0) @binding(3) var depths: DepthTexture;

// 1 when the surface at a pixel leaves the light in sight.
fn passes(pixel: vec2f, disc: Disc) -> f32 {
  let s = settings();
  let away = distanceAt(depths, vec2i(pixel));
  if away == SKY { return 1.0; }
  if disc.radius == 0.0 { return 0.0; }

  let z = away * s.forward;
  let axis = s.projectZ * z + s.projectW;
  let clip = ((pixel + 0.5 - s.viewport.xy) / s.viewport.zw * 2.0 - 1.0) * axis.w - axis.xy;
  let inverse = mat2x2f(s.projectY.y, -s.projectX.y, -s.projectY.x, s.projectX.x);
  let surface = vec3f(inverse * clip / determinant(inverse), z);
  let toLamp = disc.centre - surface;
  // The lamp's own bulb is inside its body, give or take the depth buffer's step and a pixel.
  var slack = axis.w / (s.viewport.w * abs(s.projectY.y));
  if s.perspective > 0.0 && s.logFar == 0.0 { slack += away * away / abs(s.b) * 1.2e-7 * s.farDepth; }
  let ray = select(vec3f(0, 0, s.forward), surface, s.perspective > 0.0);
  if disc.body == BALL { return f32(length(toLamp) < disc.radius * 1.02 + slack || dot(toLamp, ray) < 0.0); }

  let toUnit = mat3x3f(disc.toUnitX, disc.toUnitY, disc.toUnitZ);
  let inRadii = toLamp * toUnit;
  let inBody = abs(inRadii) / (1.02 + slack * vec3f(length(toUnit[0]), length(toUnit[1]), length(toUnit[2])));
  let isInside = select(length(inBody) < 1.0, all(inBody < vec3f(1)), disc.body == BOX);
  return f32(isInside || dot(inRadii, ray * toUnit) < 0.0);
}

@fragment fn fragmentMain(result: RawTexel) -> @location(0) vec4u {
  let s = settings();
  let disc = fetchDisc(lights, result.item);
  let projection = mat4x4f(s.projectX, s.projectY, s.projectZ, s.projectW);
  let centre = projection * vec4f(disc.centre, sign(disc.radius));
  let axes = projection * mat2x4f(vec4f(disc.u, 0), vec4f(disc.v, 0)) * s.range;
  let last = min(s.viewport.xy + s.viewport.zw, vec2f(textureDimensions(depths))) - 1.0;
  var moment = vec2f(0);
  var passed = 0.0;
  var taps = 0.0;
  for (var tap = 0.5; tap < s.taps; tap += 1.0) {
    // The golden angle spreads any number of taps evenly over a disc.
    let angle = fract(tap * 0.381966) * 6.2831853;
    let onDisc = vec2f(cos(angle), sin(angle)) * sqrt(tap / s.taps);
    var clip = centre + axes * onDisc;
    if s.pixelRadius > 0.0 { clip = centre + vec4f(onDisc * s.pixelRadius * 2.0 / s.viewport.zw * centre.w, 0, 0); }
    // What lies outside the picture is unknown, so those taps do not count either way.
    if max(abs(clip.x), abs(clip.y)) > clip.w { continue; }
    let pixel = s.viewport.xy + (clip.xy / clip.w * 0.5 + 0.5) * s.viewport.zw - 0.5;
    var light = 0.0;
    for (var i = 0; i < 4; i++) {
      let texel = floor(pixel) + vec2f(vec2i(i & 1, i >> 1));
      let weight = 1.0 - abs(texel - pixel);
      light += weight.x * weight.y * passes(clamp(texel, s.viewport.xy, last), disc);
    }
    moment += onDisc * light;
    passed += light;
    taps += 1.0;
  }
  return packResult(vec4f(1, 1, 1, passed / max(taps, 1.0)), select(moment * s.range / (passed + 1e-9), vec2f(0), s.pixelRadius > 0.0));
}
