// Follows one exact ray for each texel (Hullin, Eisemann, Seidel and Lee, 2011). No ray ends early: one that is stopped
// goes on as best it can with a `rim` above 1, so that a mesh never tears and each pixel can be clipped by itself.

// A ray leans no further from the axis than this cosine.
const STEEPEST = 0.05;

fn amplitudes(before: f32, after: f32, cosIn: f32, cosOut: f32) -> vec2f {
  let a = vec2f(before, after) * cosIn;
  let b = vec2f(after, before) * cosOut;
  return (a - b) / (a + b + 1e-6);
}

// Fresnel's equations, averaged over both polarisations, under a coating that is `quarterWaves` thick.
fn reflectance(before: f32, after: f32, cosIn: f32, cosOut: f32, quarterWaves: f32) -> f32 {
  if quarterWaves == 0.0 {
    let bare = amplitudes(before, after, cosIn, cosOut);
    return dot(bare, bare) * 0.5;
  }
  let ratio = before / COATING_INDEX;
  let cosLayer = sqrt(max(1.0 - ratio * ratio * (1.0 - cosIn * cosIn), 1e-6));
  let outer = amplitudes(before, COATING_INDEX, cosIn, cosLayer);
  let inner = amplitudes(COATING_INDEX, after, cosLayer, cosOut);
  let both = 2.0 * outer * inner * cos(3.1415927 * quarterWaves * cosLayer);
  return min(dot((outer * outer + inner * inner + both) / (1.000001 + outer * outer * inner * inner + both), vec2f(0.5)), 1.0);
}

@fragment fn fragmentMain(@builtin(position) pixel: vec4f) -> @location(0) vec4u {
  let job = settings();
  let side = i32(job.grid) + 1;
  let texel = vec2i(pixel.xy) - vec2i(0, i32(job.firstRow));
  let mesh = texel.y / side * MESHES_ACROSS + texel.x / side;
  if mesh >= i32(job.meshCount) { return vec4u(); }
  let ghost = ghostOf(mesh);
  // A mesh is red, green or blue.
  let nanometres = select(550.0, vec3f(620, 550, 460)[mesh % 3], job.colorCount > 1.0);
  let toIndex = vec2f(1, job.dispersion * 1e6 * (1.0 / (nanometres * nanometres) - 1.0 / (550.0 * 550.0)));

  var at = vec3f(vec2f(ghost.centre, 0) + ghost.halfSize * (vec2f(texel % side) * 2.0 / job.grid - 1.0), 0);
  var heading = vec3f(job.slant.x, 0, job.slant.y);
  var ray = Ray(vec2f(), vec2f(), 0, 1);
  var way = 1.0;
  var turnAt = ghost.back;
  var crossings = 0.0;
  for (var index = 0.0; index < job.surfaceCount; index += way) {
    let surface = fetchLensSurface(data, i32(job.firstSurface + index));
    let c = surface.curvature;
    let onPlane = at.xy + heading.xy * ((surface.z - at.z) / heading.z);
    let f = c * dot(onPlane, onPlane);
    let g = heading.z - c * dot(onPlane, heading.xy);
    let sinInSquared = 1.0 - g * g + c * f;
    let cosIn = sqrt(saturate(1.0 - sinInSquared));
    let toSphere = way * f / max(way * g + cosIn, 0.01);
    let hit = clamp(vec3f(onPlane, 0) + heading * toSphere, vec3f(-4.0 * surface.radius), vec3f(4.0 * surface.radius));
    at = hit + vec3f(0, 0, surface.z);

    let height = hit.xy / surface.radius;
    if index == job.stopAt && crossings == ghost.crossing { ray.iris = height; } else { ray.rim = max(ray.rim, length(height)); }
    crossings += f32(index == job.stopAt);

    let before = dot(select(surface.behind, surface.before, way > 0.0), toIndex);
    let after = dot(select(surface.before, surface.behind, way > 0.0), toIndex);
    let ratio = before / after;
    let sinOutSquared = ratio * ratio * sinInSquared;
    let cosOut = sqrt(saturate(1.0 - sinOutSquared));
    let reflected = reflectance(before, after, cosIn, cosOut, surface.coatingNm / nanometres);
    let normal = way * (vec3f(0, 0, 1) - c * hit);
    if index == turnAt {
      ray.energy *= reflected;
      heading -= 2.0 * cosIn * normal;
      turnAt = select(-1.0, ghost.front, way > 0.0);
      way = -way;
    } else {
      ray.energy *= 1.0 - reflected;
      ray.rim = max(ray.rim, sinOutSquared);
      heading = ratio * heading + (cosOut - ratio * cosIn) * normal;
    }
    ray.rim = max(ray.rim, max(sinInSquared, 1.0 + STEEPEST - way * heading.z));
    heading = normalize(vec3f(heading.xy, way * max(way * heading.z, STEEPEST)));
  }
  return packRay(Ray(at.xy + heading.xy * ((job.sensorZ - at.z) / heading.z), ray.iris, min(ray.rim, 4.0), max(ray.energy, 0.0)));
}
