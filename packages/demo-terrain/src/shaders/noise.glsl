float hash(vec2 at) {
  uvec2 cell = uvec2(ivec2(floor(at)) + 65536);
  uint bits = cell.x * 374761393u + cell.y * 668265263u;
  bits = (bits ^ bits >> 13) * 1274126177u;
  return float((bits ^ bits >> 16) & 65535u) / 65535.0;
}

float noise(vec2 at) {
  vec2 f = smoothstep(0.0, 1.0, fract(at));
  at = floor(at);
  return mix(mix(hash(at), hash(at + vec2(1, 0)), f.x), mix(hash(at + vec2(0, 1)), hash(at + 1.0), f.x), f.y);
}

float fractal(vec2 at, int octaves) {
  float sum = 0.0;
  for (float weight = 0.5; octaves-- > 0; weight *= 0.5, at = at * mat2(1.6, 1.2, -1.2, 1.6) + 7.3) sum += weight * noise(at);
  return sum;
}
