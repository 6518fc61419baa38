// Each shape gives linear light from 0 to 1 at a point p of the square from -1 to 1, and is 0 on the unit circle.
// A uniform has the name of its field in the flare format. One program is built for each kind.
uniform float core, falloff, softness, rim, grain, blades, roundness, apertureDeg, thickness, arc, count, variation, seed,
  reach, haze, isAlphaBlended;
uniform sampler2D bitmap;
uniform vec4 cell; // x, y, width and height in the atlas

const float TAU = 6.2831853;

// Integer arithmetic gives every GPU the same pattern.
vec3 hash(vec2 at) {
  uvec3 bits = uvec3(ivec2(floor(at)) + 4096, seed) * 2654435761u;
  for (int i = 0; i < 3; i++) bits = (bits ^ bits.yzx >> 15) * 2246822519u + bits.zxy;
  return vec3(bits >> 8) / 16777216.0;
}

float noise(vec2 at) {
  vec2 f = smoothstep(0.0, 1.0, fract(at));
  vec2 step = vec2(0, 1);
  return mix(mix(hash(at).x, hash(at + step.yx).x, f.x), mix(hash(at + step).x, hash(at + 1.0).x, f.x), f.y);
}

float bell(float x) {
  return exp(-x * x);
}

// Reaches 0 at r = 1 with no slope, even after the display's gamma, so that no sprite shows its edge.
float window(float r) {
  return pow(max(1.0 - r * r, 0.0), 4.0);
}

#if defined(glow)
float shape(vec2 p, float r) {
  return pow(1.0 + r * r / (core * core), -0.5 * falloff) * window(r);
}
#elif defined(circle) || defined(polygon)
float shape(vec2 p, float r) {
  if (blades > 0.0) {
    // A soft maximum over the blades rounds the corners as much as the edge is blurred.
    float sharp = min(5.0 / softness, 50.0);
    float sum = 0.0;
    for (float i = 0.5; i < blades; i++) {
      float angle = radians(apertureDeg) + i * TAU / blades;
      sum += exp(sharp * (min(dot(p, vec2(cos(angle), sin(angle))) / cos(TAU * 0.5 / blades), 1.5) - 1.0));
    }
    r = mix(max(1.0 + log(sum) / sharp, 0.0), r, roundness);
  }
  float edge = 1.0 - smoothstep(1.0 - softness, 1.0, r);
  float depth = max(1.0 - softness * 0.7 - r, 0.0);
  float ripples = cos(depth * (55.0 + depth * 110.0)) * exp(-depth * 9.0);
  // A ghost is an image of the iris, lit more from one side, with rings of diffraction inside its edge.
  float uneven = pow(max(0.55 + 0.45 * p.x, 0.0), 1.6) * (0.75 + 0.35 * noise(p * 3.1) + 0.16 * noise(p * 19.0) + 0.2 * ripples);
  float dome = pow(max(1.0 - r * r, 1e-6), falloff);
  return edge * edge * dome * mix(1.0, exp(-depth * 5.0), rim) * mix(1.0, uneven, min(grain * 1.25, 1.0));
}
#elif defined(ring)
float shape(vec2 p, float r) {
  vec2 way = p / (r + 1e-6);
  // From 0 at the band's inner edge to 1 at its outer.
  float across = (r - 1.0) / (2.0 * thickness) + 1.0;
  if (across <= 0.0 || across > 1.0) return 0.0;
  float band = 2.0 * pow(across, 1.0 + falloff) - 1.0;
  float lines = noise(way * 9.0) * noise(way * 47.0) * noise(way * 130.0) * 3.0;
  float part = arc < 1.0 ? window(acos(clamp(way.x, -1.0, 1.0)) / (TAU * 0.5 * arc)) : 1.0;
  return window(band) * part * mix(1.0, lines, grain);
}
#elif defined(streak)
float shape(vec2 p, float r) {
  float x = abs(p.x);
  float y = p.y / (core * max(1.0 - 0.6 * x, 0.01));
  float lines = noise(vec2(p.x * 1.5, p.y * 9.0)) * noise(vec2(p.x * 3.0 + 9.0, p.y * 31.0)) * 2.5;
  float across = bell(y) * 0.75 + 0.25 / (1.0 + y * y * 0.3) * mix(1.0, lines, grain);
  return across * pow(1.0 + x * 4.0, -falloff) * window(x * x) * window(p.y);
}
#elif defined(rays)
float shape(vec2 p, float r) {
  float inRays = atan(p.y, p.x) / TAU * count;
  // In rays' spacings. A ray narrows toward its end, and one thinner than a texel is widened and dimmed instead.
  float width = thickness * 0.5 / (0.35 + 1.3 * r);
  float drawn = min(max(width, count / TAU * 1.6 / cell.z / (r + 1e-6)), 1.2);
  float sum = 0.0;
  for (float i = -3.0; i < 4.0; i++) {
    float ray = floor(inRays + 0.5) + i;
    vec3 own = hash(vec2(mod(ray + 0.5, count), 0)) * variation;
    float along = r / (1.0 - 0.75 * own.y);
    float bright = 1.0 - own.z;
    sum += bell((inRays - ray - own.x + variation * 0.5) / drawn) * bright * bright * window(along)
      * pow(1.0 + along * 5.0, -falloff);
  }
  return sum * min(width / drawn, 1.0);
}
#elif defined(starburst)
// `r` is the wavelength here, over that of violet. The pattern grows with it and spreads its power.
float shape(vec2 p, float r) {
  return textureLod(bitmap, p / r * 0.5 + 0.5 + 0.5 / 512.0, 0.0).r * reach / (r * r) + haze / (0.05 + dot(p, p) * 150.0);
}
#elif defined(dirt)
float shape(vec2 p, float r) {
  p *= vec2(1.78, 1);
  float smudge = noise(p * 1.7) * noise(p * vec2(3, 7) + p.yx * 4.0);
  float sum = smudge * smudge * (0.1 + 0.06 * noise(p * 30.0));
  // Dust on the front lens is far out of focus, so each speck is a faint disc with a brighter rim.
  for (float cells = 2.2; cells < 26.0; cells *= 1.3) {
    p = p * mat2(0.8, 0.6, -0.6, 0.8) + 3.7;
    vec3 own = hash(p * cells);
    float away = length(fract(p * cells) - 0.3 - own.xy * 0.4) / (0.17 + 0.13 * own.x);
    float disc = (1.0 - smoothstep(0.4 + 0.4 * own.y, 1.0, away)) * (0.65 + 0.35 * away);
    sum += disc * pow(own.z, 2.0 + cells * cells * 0.45) * (0.07 + cells * 0.009);
  }
  return sum;
}
#endif
