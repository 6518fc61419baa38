// One corner of a ghost's grid. Its light is what entered around it, over the area that this covers on the sensor.
uniform sampler2D data;
uniform usampler2D rays;
uniform usampler2D states;
out vec4 places; // in the iris, and in the grid
out vec3 edges;  // the ray's rim, the blur of an edge in the iris's radii, and the light
flat out vec3 tint;

// Each mesh stands for a third of the spectrum. The thirds overlap as the eye's do, and sum to white.
const mat3 BANDS = mat3(0.86, 0.13, 0.02, 0.12, 0.72, 0.12, 0.02, 0.15, 0.86);

ivec2 origin;

// What `packRay` has packed.
struct Ray {
  vec2 place, iris;
  float rim, energy;
};

Ray rayAt(ivec2 node) {
  uvec4 texel = texelFetch(rays, origin + clamp(node, 0, int(grid)), 0);
  vec2 rest = unpackHalf2x16(texel.w);
  return Ray(uintBitsToFloat(texel.xy), unpackHalf2x16(texel.z), rest.x, rest.y * rest.y);
}

vec2 turned(vec2 place) {
  return vec2(place.x * rotation.x - place.y * rotation.y, place.x * rotation.y + place.y * rotation.x);
}

float areaOf(vec2 a, vec2 b) {
  return abs(a.x * b.y - a.y * b.x);
}

void main() {
  int cells = int(grid);
  int mesh = gl_InstanceID;
  ivec2 node = ivec2(VERTEX % (cells + 1), VERTEX / (cells + 1));
  origin = ivec2(mesh % int(MESHES_ACROSS), mesh / int(MESHES_ACROSS)) * (cells + 1) + ivec2(0, firstRow);
  loadGhostOf(data, mesh);
  Ray ray = rayAt(node);
  vec2 inGrid = vec2(node) * 2.0 / grid - 1.0;

  // A ghost that comes into focus would shrink below a texel and flicker. Each ray is pushed at a right angle to its own
  // place in the grid, which keeps a least size and, unlike a push outward, cannot cancel the ghost's own.
  int quarter = cells / 4;
  vec2 upper = rayAt(ivec2(quarter, cells - quarter)).place;
  vec2 across = rayAt(ivec2(cells - quarter, quarter)).place - upper;
  float radius = length(across) * grid / float(cells - 2 * quarter) * 0.35;
  float least = (1.5 + blurTexels) / texelsPerMm;
  float twist = max(least - 0.5 * radius, 0.0);
  vec2 place = ray.place + twist * vec2(-inGrid.y, inGrid.x);

  // Unsigned areas, since a ghost may fold over itself. At the grid's border a side stands in for the one opposite.
  Ray east = rayAt(node + ivec2(1, 0)), west = rayAt(node - ivec2(1, 0));
  Ray north = rayAt(node + ivec2(0, 1)), south = rayAt(node - ivec2(0, 1));
  vec4 forth = vec4(east.place, north.place) - ray.place.xyxy;
  vec4 back = ray.place.xyxy - vec4(west.place, south.place);
  forth = mix(forth, back, equal(node.xxyy, ivec4(cells)));
  back = mix(back, forth, equal(node.xxyy, ivec4(0)));
  vec4 twisted = twist * 2.0 / grid * vec4(0, 1, -1, 0);
  forth += twisted;
  back += twisted;
  float area = (areaOf(forth.xy, forth.zw) + areaOf(forth.xy, back.zw) + areaOf(back.xy, forth.zw) + areaOf(back.xy, back.zw)) * 0.25;
  // A ghost that is squeezed into a line dims for the same reason, unless nothing is to be softened.
  area = max(area, max(length(forth.xy + back.xy), length(forth.zw + back.zw)) * min(softness * 10.0, 0.5) * least / grid) + 1e-12;
  float entered = 4.0 * ghostHalfSize.x * ghostHalfSize.y / (grid * grid);

  float irisPerCell = (length(east.iris - west.iris) + length(north.iris - south.iris)) * 0.25;
  float blur = length(vec2(blurTexels * irisPerCell / (sqrt(area) * texelsPerMm), softness * 0.2));
  blur = clamp(blur, 0.002, 0.45);
  // A wide blur eats into the ghost, so what is left gets its light.
  float left = min(EDGE_REACH - blur, 1.0) - 0.2 * blur;
  places = vec4(turned(ray.iris), inGrid);
  edges = vec3(ray.rim, blur, ray.energy * entered / (area * left * left));

  loadState(fetchState(states, int(lightSlot)));
  float steps = min(stateVisibility * CURVE_STEPS, CURVE_STEPS - 0.0001);
  vec2 brightness = fetchCurveStep(data, int(firstCurveStep + steps)).brightness;
  vec3 channel = colorCount > 1.0 ? BANDS[mesh % 3] : vec3(1);
  tint = color * channel * stateTint * ghostGain * mix(brightness.x, brightness.y, fract(steps));
  // A hidden light's ghosts cost no fill.
  vec3 inEye = turnBy(stateVisibility > 0.0 ? turned(place) * toNdc + vec2(parallax, 0) : vec2(0), cant);
  gl_Position = vec4(inEye.xy / inEye.z + axis, 0.5, 1);
}
