// Compares a spiral of taps with the game's depth, each filtered over its four texels. One fragment a light.
uniform sampler2D lights; // U, V and C of the disc in view space; U.w is a lamp's radius, or 0
uniform mat4 projection;
uniform vec4 viewport;
uniform vec3 settings; // taps; range; radius in pixels, or 0

// 1 when the surface at a pixel leaves the light in sight.
float passes(vec2 pixel, vec4 lamp) {
  float away = distanceAt(ivec2(pixel));
  bool perspective = sky.z > 0.0;
  if (away == SKY) return 1.0;
  if (lamp.w == 0.0) return 0.0;

  float z = away * mapping.w;
  vec4 axis = projection[2] * z + projection[3];
  vec2 ndc = (pixel + 0.5 - viewport.xy) / viewport.zw * 2.0 - 1.0;
  vec3 surface = vec3(inverse(mat2(projection)) * (ndc * axis.w - axis.xy), z);
  vec3 toLamp = lamp.xyz - surface;
  // The lamp's own bulb is inside its sphere, give or take the depth buffer's step and a pixel.
  float slack = lamp.w * 0.02 + axis.w / (viewport.w * abs(projection[1].y));
  if (perspective && mapping.z == 0.0) slack += away * away / abs(mapping.y) * 1.2e-7 * sky.x;
  return float(length(toLamp) < lamp.w + slack || dot(toLamp, perspective ? surface : vec3(0, 0, mapping.w)) < 0.0);
}

void main() {
  vec4 u = fetch(lights, item * 3);
  vec3 v = fetch(lights, item * 3 + 1).xyz;
  vec4 lamp = vec4(fetch(lights, item * 3 + 2).xyz, u.w);
  vec4 centre = projection * vec4(lamp.xyz, sign(lamp.w));
  mat2x4 axes = projection * mat2x4(u.xyz, 0, v, 0) * settings.y;
  vec2 last = min(viewport.xy + viewport.zw, vec2(textureSize(depths, 0))) - 1.0;
  vec4 sum = vec4(0); // moments in u and v; light; taps
  for (float tap = 0.5; tap < settings.x; tap++) {
    // The golden angle spreads any number of taps evenly over a disc.
    float angle = fract(tap * 0.381966) * 6.2831853;
    vec2 onDisc = vec2(cos(angle), sin(angle)) * sqrt(tap / settings.x);
    vec4 clip = centre + axes * onDisc;
    if (settings.z > 0.0) clip = centre + vec4(onDisc * settings.z * 2.0 / viewport.zw * centre.w, 0, 0);
    // What lies outside the picture is unknown, so those taps do not count either way.
    if (max(abs(clip.x), abs(clip.y)) > clip.w) continue;
    vec2 pixel = viewport.xy + (clip.xy / clip.w * 0.5 + 0.5) * viewport.zw - 0.5;
    float light = 0.0;
    for (int i = 0; i < 4; i++) {
      vec2 texel = floor(pixel) + vec2(i & 1, i >> 1);
      vec2 weight = 1.0 - abs(texel - pixel);
      light += weight.x * weight.y * passes(clamp(texel, viewport.xy, last), lamp);
    }
    sum += vec4(onDisc * light, light, 1);
  }
  writeResult(vec4(1, 1, 1, sum.z / max(sum.w, 1.0)), settings.z > 0.0 ? vec2(0) : sum.xy * settings.y / (sum.z + 1e-9));
}
