// The land's colour under this hour's sun, with its shadows. It is only redone when the sun moves.
uniform sampler2D heights;
in vec2 ndc;
out vec4 color;

float heightAt(vec2 place) {
  return textureLod(heights, toGrid(place) * 0.5 + 0.5, 0.0).r;
}

void main() {
  vec2 place = WARP_SCALE * sinh(WARP * ndc);
  float height = heightAt(place);
  vec2 reach = WARP_SCALE * WARP * cosh(WARP * ndc) * 2.0 / float(textureSize(heights, 0).x);
  vec2 slope = vec2(heightAt(place + vec2(reach.x, 0)) - heightAt(place - vec2(reach.x, 0)),
    heightAt(place + vec2(0, reach.y)) - heightAt(place - vec2(0, reach.y))) / (2.0 * reach);
  vec3 normal = normalize(vec3(-slope.x, 1, -slope.y));

  float sunlit = 1.0;
  for (float away = 12.0; away < 3500.0; away *= 1.17) {
    sunlit = min(sunlit, 0.5 + 22.0 * (height + 2.0 + toSun.y * away - heightAt(place + toSun.xz * away)) / away);
  }
  float hollow = 0.0;
  for (float turn = 0.0; turn < 6.0; turn++) hollow += heightAt(place + vec2(cos(turn), sin(turn)) * 55.0) - height;

  float patchy = fractal(place / 70.0, 4);
  vec3 grass = mix(vec3(0.075, 0.125, 0.025), vec3(0.24, 0.2, 0.06), smoothstep(0.3, 0.7, patchy));
  vec3 rock = vec3(0.2, 0.175, 0.155) * (0.5 + noise(vec2(patchy * 6.0, height / 7.0)));
  vec3 albedo = mix(grass, rock, smoothstep(0.8, 0.68, normal.y - height / 2600.0 + (patchy - 0.5) * 0.2));
  albedo = mix(albedo, vec3(0.85, 0.88, 0.95), smoothstep(0.0, 30.0, height - 560.0 + patchy * 160.0 + normal.y * 190.0) * smoothstep(0.45, 0.62, normal.y));
  albedo = mix(vec3(0.17, 0.15, 0.11), albedo, smoothstep(0.5, 3.0, height));

  vec3 sky = zenith * 2.0 + mix(horizon, sunset, 0.5 + 0.5 * dot(normal.xz, toSun.xz)) * 0.55;
  sunlit = smoothstep(0.0, 1.0, sunlit);
  vec3 light = sunColor * max(dot(normal, toSun) + 0.12, 0.0) * sunlit * 1.5 + sky * normal.y * clamp(1.0 - hollow / 130.0, 0.4, 1.2);
  color = vec4(sqrt(albedo * light * 0.5), sunlit);
}
