// Each shape gives linear light from 0 to 1 at a point p of the square from -1 to 1, and is 0 on the unit circle.
// A setting has the name of its field in the flare format. These are the formulas of shapes.glsl.
@group(0) @binding(1) var pattern: texture_2d<f32>;

const TAU = 6.2831853;

// Integer arithmetic gives every GPU the same pattern.
fn hash(at: vec2f) -> vec3f {
  var bits = vec3u(vec2u(vec2i(floor(at)) + 4096), u32(settings().seed)) * 2654435761u;
  for (var i = 0; i < 3; i++) { bits = (bits ^ (bits.yzx >> vec3u(15))) * 2246822519u + bits.zxy; }
  return vec3f(bits >> vec3u(8)) / 16777216.0;
}

fn noise(at: vec2f) -> f32 {
  let f = smoothstep(vec2f(0), vec2f(1), fract(at));
  return mix(mix(hash(at).x, hash(at + vec2f(1, 0)).x, f.x), mix(hash(at + vec2f(0, 1)).x, hash(at + 1.0).x, f.x), f.y);
}

fn bell(x: f32) -> f32 {
  return exp(-x * x);
}

// Reaches 0 at r = 1 with no slope, even after the display's gamma, so that no sprite shows its edge.
fn window(r: f32) -> f32 {
  return pow(max(1.0 - r * r, 0.0), 4.0);
}

fn glow(p: vec2f, r: f32) -> f32 {
  let s = settings();
  return pow(1.0 + r * r / (s.core * s.core), -0.5 * s.falloff) * window(r);
}

fn circle(p: vec2f, r: f32) -> f32 {
  let s = settings();
  let edge = 1.0 - smoothstep(1.0 - s.softness, 1.0, r);
  let depth = max(1.0 - s.softness * 0.7 - r, 0.0);
  let ripples = cos(depth * (55.0 + depth * 110.0)) * exp(-depth * 9.0);
  // A ghost is an image of the iris, lit more from one side, with rings of diffraction inside its edge.
  let uneven = pow(max(0.55 + 0.45 * p.x, 0.0), 1.6) * (0.75 + 0.35 * noise(p * 3.1) + 0.16 * noise(p * 19.0) + 0.2 * ripples);
  let dome = pow(max(1.0 - r * r, 1e-6), s.falloff);
  return edge * edge * dome * mix(1.0, exp(-depth * 5.0), s.rim) * mix(1.0, uneven, min(s.grain * 1.25, 1.0));
}

fn polygon(p: vec2f, r: f32) -> f32 {
  let s = settings();
  // A soft maximum over the blades rounds the corners as much as the edge is blurred.
  let sharp = min(5.0 / s.softness, 50.0);
  var sum = 0.0;
  for (var i = 0.5; i < s.blades; i += 1.0) {
    let angle = radians(s.apertureDeg) + i * TAU / s.blades;
    sum += exp(sharp * (min(dot(p, vec2f(cos(angle), sin(angle))) / cos(TAU * 0.5 / s.blades), 1.5) - 1.0));
  }
  return circle(p, mix(max(1.0 + log(sum) / sharp, 0.0), r, s.roundness));
}

fn ring(p: vec2f, r: f32) -> f32 {
  let s = settings();
  let way = p / (r + 1e-6);
  // From 0 at the band's inner edge to 1 at its outer.
  let across = (r - 1.0) / (2.0 * s.thickness) + 1.0;
  if across <= 0.0 || across > 1.0 { return 0.0; }
  let band = 2.0 * pow(across, 1.0 + s.falloff) - 1.0;
  let lines = noise(way * 9.0) * noise(way * 47.0) * noise(way * 130.0) * 3.0;
  let part = select(1.0, window(acos(clamp(way.x, -1.0, 1.0)) / (TAU * 0.5 * s.arc)), s.arc < 1.0);
  return window(band) * part * mix(1.0, lines, s.grain);
}

fn streak(p: vec2f, r: f32) -> f32 {
  let s = settings();
  let x = abs(p.x);
  let y = p.y / (s.core * max(1.0 - 0.6 * x, 0.01));
  let lines = noise(vec2f(p.x * 1.5, p.y * 9.0)) * noise(vec2f(p.x * 3.0 + 9.0, p.y * 31.0)) * 2.5;
  let across = bell(y) * 0.75 + 0.25 / (1.0 + y * y * 0.3) * mix(1.0, lines, s.grain);
  return across * pow(1.0 + x * 4.0, -s.falloff) * window(x * x) * window(p.y);
}

fn rays(p: vec2f, r: f32) -> f32 {
  let s = settings();
  let inRays = atan2(p.y, p.x) / TAU * s.count;
  // In rays' spacings. A ray narrows toward its end, and one thinner than a texel is widened and dimmed instead.
  let width = s.thickness * 0.5 / (0.35 + 1.3 * r);
  let drawn = min(max(width, s.count / TAU * 1.6 / s.cell.z / (r + 1e-6)), 1.2);
  var sum = 0.0;
  for (var i = -3.0; i < 4.0; i += 1.0) {
    let ray = floor(inRays + 0.5) + i;
    let own = hash(vec2f(fract((ray + 0.5) / s.count) * s.count, 0)) * s.variation;
    let along = r / (1.0 - 0.75 * own.y);
    let bright = 1.0 - own.z;
    sum += bell((inRays - ray - own.x + s.variation * 0.5) / drawn) * bright * bright * window(along) * pow(1.0 + along * 5.0, -s.falloff);
  }
  return sum * min(width / drawn, 1.0);
}

// `r` is the wavelength here, over that of violet. The pattern grows with it and spreads its power.
fn starburst(p: vec2f, r: f32) -> f32 {
  // Not every GPU filters 32-bit floats.
  let size = vec2f(textureDimensions(pattern));
  let at = (p / r * 0.5 + 0.5) * size;
  var power = 0.0;
  for (var i = 0; i < 4; i++) {
    let texel = floor(at) + vec2f(vec2i(i & 1, i >> 1));
    let weight = 1.0 - abs(texel - at);
    power += weight.x * weight.y * textureLoad(pattern, vec2i(clamp(texel, vec2f(0), size - 1.0)), 0).r;
  }
  return power * settings().reach / (r * r) + settings().haze / (0.05 + dot(p, p) * 150.0);
}

fn dirt(point: vec2f, r: f32) -> f32 {
  var p = point * vec2f(1.78, 1);
  let smudge = noise(p * 1.7) * noise(p * vec2f(3, 7) + p.yx * 4.0);
  var sum = smudge * smudge * (0.1 + 0.06 * noise(p * 30.0));
  // Dust on the front lens is far out of focus, so each speck is a faint disc with a brighter rim.
  for (var cells = 2.2; cells < 26.0; cells *= 1.3) {
    p = p * mat2x2f(0.8, 0.6, -0.6, 0.8) + 3.7;
    let own = hash(p * cells);
    let away = length(fract(p * cells) - 0.3 - own.xy * 0.4) / (0.17 + 0.13 * own.x);
    let disc = (1.0 - smoothstep(0.4 + 0.4 * own.y, 1.0, away)) * (0.65 + 0.35 * away);
    sum += disc * pow(own.z, 2.0 + cells * cells * 0.45) * (0.07 + cells * 0.009);
  }
  return sum;
}

// An image has no formula. `bake.wgsl` reads it.
fn image(p: vec2f, r: f32) -> f32 {
  return 0.0;
}
