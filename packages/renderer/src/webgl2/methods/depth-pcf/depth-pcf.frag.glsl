// Compares a spiral of taps with the game's depth, each filtered over its four texels. One fragment a light.
uniform sampler2D lights;
uniform mat4 projection;
uniform vec4 viewport;
uniform float taps, range, pixelRadius;

// 1 when the surface at a pixel leaves the light in sight.
float passes(vec2 pixel) {
  float away = distanceAt(ivec2(pixel));
  if (away == SKY) return 1.0;
  if (discRadius == 0.0) return 0.0;

  float z = away * forward;
  vec4 axis = projection[2] * z + projection[3];
  vec2 ndc = (pixel + 0.5 - viewport.xy) / viewport.zw * 2.0 - 1.0;
  vec3 surface = vec3(inverse(mat2(projection)) * (ndc * axis.w - axis.xy), z);
  vec3 toLamp = discCentre - surface;
  // The lamp's own bulb is inside its body, give or take the depth buffer's step and a pixel.
  float slack = axis.w / (viewport.w * abs(projection[1].y));
  if (perspective && logFar == 0.0) slack += away * away / abs(depthB) * 1.2e-7 * farDepth;
  vec3 ray = perspective ? surface : vec3(0, 0, forward);
  if (discBody == BALL) return float(length(toLamp) < discRadius * 1.02 + slack || dot(toLamp, ray) < 0.0);

  mat3 toUnit = mat3(discToUnitX, discToUnitY, discToUnitZ);
  vec3 inRadii = toLamp * toUnit;
  vec3 inBody = abs(inRadii) / (1.02 + slack * vec3(length(toUnit[0]), length(toUnit[1]), length(toUnit[2])));
  bool isInside = discBody == BOX ? all(lessThan(inBody, vec3(1))) : length(inBody) < 1.0;
  return float(isInside || dot(inRadii, ray * toUnit) < 0.0);
}

void main() {
  loadDisc(lights, item);
  vec4 centre = projection * vec4(discCentre, sign(discRadius));
  mat2x4 axes = projection * mat2x4(discU, 0, discV, 0) * range;
  vec2 last = min(viewport.xy + viewport.zw, vec2(textureSize(depths, 0))) - 1.0;
  vec4 sum = vec4(0); // moments in u and v; light; taps
  for (float tap = 0.5; tap < taps; tap++) {
    // The golden angle spreads any number of taps evenly over a disc.
    float angle = fract(tap * 0.381966) * 6.2831853;
    vec2 onDisc = vec2(cos(angle), sin(angle)) * sqrt(tap / taps);
    vec4 clip = centre + axes * onDisc;
    if (pixelRadius > 0.0) clip = centre + vec4(onDisc * pixelRadius * 2.0 / viewport.zw * centre.w, 0, 0);
    // What lies outside the picture is unknown, so those taps do not count either way.
    if (max(abs(clip.x), abs(clip.y)) > clip.w) continue;
    vec2 pixel = viewport.xy + (clip.xy / clip.w * 0.5 + 0.5) * viewport.zw - 0.5;
    float light = 0.0;
    for (int i = 0; i < 4; i++) {
      vec2 texel = floor(pixel) + vec2(i & 1, i >> 1);
      vec2 weight = 1.0 - abs(texel - pixel);
      light += weight.x * weight.y * passes(clamp(texel, viewport.xy, last));
    }
    sum += vec4(onDisc * light, light, 1);
  }
  writeResult(vec4(1, 1, 1, sum.z / max(sum.w, 1.0)), pixelRadius > 0.0 ? vec2(0) : sum.xy * range / (sum.z + 1e-9));
}
