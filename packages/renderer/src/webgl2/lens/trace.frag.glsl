// Follows one exact ray for each texel (Hullin, Eisemann, Seidel and Lee, 2011). No ray ends early: one that is stopped
// goes on as best it can with a `rim` above 1, so that a mesh never tears and each pixel can be clipped by itself.
uniform sampler2D data;
out uvec4 result;

// A ray leans no further from the axis than this cosine.
const float STEEPEST = 0.05;

vec2 amplitudes(float from, float to, float cosIn, float cosOut) {
  vec2 a = vec2(from, to) * cosIn;
  vec2 b = vec2(to, from) * cosOut;
  return (a - b) / (a + b + 1e-6);
}

// Fresnel's equations, averaged over both polarisations, under a coating that is `quarterWaves` thick.
float reflectance(float from, float to, float cosIn, float cosOut, float quarterWaves) {
  if (quarterWaves == 0.0) {
    vec2 bare = amplitudes(from, to, cosIn, cosOut);
    return dot(bare, bare) * 0.5;
  }
  float ratio = from / COATING_INDEX;
  float cosLayer = sqrt(max(1.0 - ratio * ratio * (1.0 - cosIn * cosIn), 1e-6));
  vec2 outer = amplitudes(from, COATING_INDEX, cosIn, cosLayer);
  vec2 inner = amplitudes(COATING_INDEX, to, cosLayer, cosOut);
  vec2 both = 2.0 * outer * inner * cos(3.1415927 * quarterWaves * cosLayer);
  return min(dot((outer * outer + inner * inner + both) / (1.000001 + outer * outer * inner * inner + both), vec2(0.5)), 1.0);
}

void main() {
  int side = int(grid) + 1;
  ivec2 texel = ivec2(gl_FragCoord.xy) - ivec2(0, firstRow);
  int mesh = texel.y / side * int(MESHES_ACROSS) + texel.x / side;
  result = uvec4(0);
  if (mesh >= int(meshCount)) return;
  loadGhostOf(data, mesh);
  float nanometres = nanometresOf(mesh);
  vec2 toIndex = vec2(1, dispersion * 1e6 * (1.0 / (nanometres * nanometres) - 1.0 / (550.0 * 550.0)));

  vec3 at = vec3(vec2(ghostCentre, 0) + ghostHalfSize * (vec2(texel % side) * 2.0 / grid - 1.0), 0);
  vec3 heading = vec3(slant.x, 0, slant.y);
  vec2 iris = vec2(0);
  float rim = 0.0;
  float energy = 1.0;
  float way = 1.0;
  float turnAt = ghostBack;
  float crossings = 0.0;
  for (float index = 0.0; index < surfaceCount; index += way) {
    loadSurface(data, int(firstSurface + index));
    float c = surfaceCurvature;
    at.xy += heading.xy * ((surfaceZ - at.z) / heading.z);
    float f = c * dot(at.xy, at.xy);
    float g = heading.z - c * dot(at.xy, heading.xy);
    float sinInSquared = 1.0 - g * g + c * f;
    float cosIn = sqrt(clamp(1.0 - sinInSquared, 0.0, 1.0));
    float toSphere = way * f / max(way * g + cosIn, 0.01);
    float sag = clamp(heading.z * toSphere, -4.0 * surfaceRadius, 4.0 * surfaceRadius);
    at = vec3(clamp(at.xy + heading.xy * toSphere, -4.0 * surfaceRadius, 4.0 * surfaceRadius), surfaceZ + sag);

    vec2 height = at.xy / surfaceRadius;
    if (index == stopAt && crossings++ == ghostCrossing) iris = height;
    else rim = max(rim, length(height));

    float from = dot(way > 0.0 ? surfaceBefore : surfaceBehind, toIndex);
    float to = dot(way > 0.0 ? surfaceBehind : surfaceBefore, toIndex);
    float ratio = from / to;
    float sinOutSquared = ratio * ratio * sinInSquared;
    float cosOut = sqrt(clamp(1.0 - sinOutSquared, 0.0, 1.0));
    float reflected = reflectance(from, to, cosIn, cosOut, surfaceCoatingNm / nanometres);
    vec3 normal = way * vec3(-c * at.xy, 1.0 - c * sag);
    if (index == turnAt) {
      energy *= reflected;
      heading -= 2.0 * cosIn * normal;
      turnAt = way > 0.0 ? ghostFront : -1.0;
      way = -way;
    } else {
      energy *= 1.0 - reflected;
      rim = max(rim, sinOutSquared);
      heading = ratio * heading + (cosOut - ratio * cosIn) * normal;
    }
    rim = max(rim, max(sinInSquared, 1.0 + STEEPEST - way * heading.z));
    heading = normalize(vec3(heading.xy, way * max(way * heading.z, STEEPEST)));
  }
  result = packRay(at.xy + heading.xy * ((sensorZ - at.z) / heading.z), iris, min(rim, 4.0), max(energy, 0.0));
}
