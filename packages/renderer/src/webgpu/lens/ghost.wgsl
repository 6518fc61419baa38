// Draws a ghost's grid into a picture whose first row is the bottom one.
@group(0) @binding(2) var rays: texture_2d<u32>;
@group(0) @binding(3) var states: texture_2d<u32>;

// Each mesh stands for a third of the spectrum. The thirds overlap as the eye's do, and sum to white.
const BANDS = mat3x3f(0.86, 0.13, 0.02, 0.12, 0.72, 0.12, 0.02, 0.15, 0.86);

struct Corner {
  @builtin(position) position: vec4f,
  @location(0) places: vec4f, // in the iris, and in the grid
  @location(1) edges: vec3f,  // the ray's rim, the blur of an edge in the iris's radii, and the light
  @location(2) @interpolate(flat, either) tint: vec3f,
}

fn rayAt(origin: vec2i, node: vec2i) -> Ray {
  return unpackRay(textureLoad(rays, origin + clamp(node, vec2i(), vec2i(i32(settings().grid))), 0));
}

fn turned(place: vec2f) -> vec2f {
  let rotation = settings().rotation;
  return vec2f(place.x * rotation.x - place.y * rotation.y, place.x * rotation.y + place.y * rotation.x);
}

fn areaOf(a: vec2f, b: vec2f) -> f32 {
  return abs(a.x * b.y - a.y * b.x);
}

// A corner's light is what entered around it, over the area that this covers on the sensor.
@vertex fn vertexMain(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Corner {
  let job = settings();
  let cells = i32(job.grid);
  let mesh = i32(instance);
  let node = vec2i(i32(vertex) % (cells + 1), i32(vertex) / (cells + 1));
  let origin = vec2i(mesh % MESHES_ACROSS, mesh / MESHES_ACROSS) * (cells + 1) + vec2i(0, i32(job.firstRow));
  let ghost = ghostOf(mesh);
  let ray = rayAt(origin, node);
  let inGrid = vec2f(node) * 2.0 / job.grid - 1.0;

  // A ghost that comes into focus would shrink below a texel and flicker. Each ray is pushed at a right angle to its own
  // place in the grid, which keeps a least size and, unlike a push outward, cannot cancel the ghost's own.
  let quarter = cells / 4;
  let across = rayAt(origin, vec2i(cells - quarter, quarter)).place - rayAt(origin, vec2i(quarter, cells - quarter)).place;
  let radius = length(across) * job.grid / f32(cells - 2 * quarter) * 0.35;
  let least = (1.5 + job.blurTexels) / job.texelsPerMm;
  let twist = max(least - 0.5 * radius, 0.0);
  let place = ray.place + twist * vec2f(-inGrid.y, inGrid.x);

  // Unsigned areas, since a ghost may fold over itself. At the grid's border a side stands in for the one opposite.
  let east = rayAt(origin, node + vec2i(1, 0));
  let west = rayAt(origin, node - vec2i(1, 0));
  let north = rayAt(origin, node + vec2i(0, 1));
  let south = rayAt(origin, node - vec2i(0, 1));
  var forth = vec4f(east.place, north.place) - ray.place.xyxy;
  var back = ray.place.xyxy - vec4f(west.place, south.place);
  forth = select(forth, back, node.xxyy == vec4i(cells));
  back = select(back, forth, node.xxyy == vec4i());
  let twisted = twist * 2.0 / job.grid * vec4f(0, 1, -1, 0);
  forth += twisted;
  back += twisted;
  var area = (areaOf(forth.xy, forth.zw) + areaOf(forth.xy, back.zw) + areaOf(back.xy, forth.zw) + areaOf(back.xy, back.zw)) * 0.25;
  // A ghost that is squeezed into a line dims for the same reason, unless nothing is to be softened.
  area = max(area, max(length(forth.xy + back.xy), length(forth.zw + back.zw)) * min(job.softness * 10.0, 0.5) * least / job.grid) + 1e-12;
  let entered = 4.0 * ghost.halfSize.x * ghost.halfSize.y / (job.grid * job.grid);

  let irisPerCell = (length(east.iris - west.iris) + length(north.iris - south.iris)) * 0.25;
  let blur = clamp(length(vec2f(job.blurTexels * irisPerCell / (sqrt(area) * job.texelsPerMm), job.softness * 0.2)), 0.002, 0.45);
  // A wide blur eats into the ghost, so what is left gets its light.
  let left = min(EDGE_REACH - blur, 1.0) - 0.2 * blur;
  var out: Corner;
  out.places = vec4f(turned(ray.iris), inGrid);
  out.edges = vec3f(ray.rim, blur, ray.energy * entered / (area * left * left));

  let state = unpackState(fetchState(states, i32(job.lightSlot)));
  let steps = min(state.visibility * CURVE_STEPS, CURVE_STEPS - 0.0001);
  let brightness = fetchCurveStep(data, i32(job.firstCurveStep) + i32(steps)).brightness;
  let channel = select(vec3f(1), BANDS[mesh % 3], job.colorCount > 1.0);
  out.tint = job.color * channel * state.tint * ghost.gain * mix(brightness.x, brightness.y, fract(steps));
  // A hidden light's ghosts cost no fill.
  let inEye = turnBy(select(vec2f(), turned(place) * job.toNdc + vec2f(job.parallax, 0), state.visibility > 0.0), job.cant);
  out.position = vec4f((inEye.xy / inEye.z + job.axis) * vec2f(1, -1), 0.5, 1);
  return out;
}

// 1 inside the radius 1, and 0 outside. The blur lies mostly inside, where the grid is sure to reach.
fn inside(radius: f32, blur: f32) -> f32 {
  let outer = 1.0 + min(blur, EDGE_REACH - 1.0);
  return 1.0 - smoothstep(outer - 2.0 * blur, outer, radius);
}

// Clips the ghost by the iris and the rims, and adds its linear light.
@fragment fn fragmentMain(pixel: Corner) -> @location(0) vec4f {
  let job = settings();
  let iris = pixel.places.xy;
  let blur = pixel.edges.y;
  // About half of a grid lies outside.
  if max(length(iris), pixel.edges.x) > EDGE_REACH { discard; }
  let segment = 6.2831853 / job.blades;
  let fromMiddle = (fract((atan2(iris.y, iris.x + 1e-9) - job.irisRotation) / segment) - 0.5) * segment;
  // Blur rounds a corner too.
  let radius = length(iris) * mix(cos(fromMiddle) / cos(segment * 0.5), 1.0, job.roundness + (1.0 - job.roundness) * blur);
  var shape = inside(radius, blur) * inside(pixel.edges.x, min(blur * 1.5, 0.1 + job.softness * 0.4));
  shape *= 1.0 - smoothstep(1.0 / GRID_MARGIN, 1.0, max(abs(pixel.places.z), abs(pixel.places.w)));
  // Squared, an edge still looks soft after the display's gamma.
  shape *= shape;

  // Light that passes an edge ripples, ever faster and fainter. Dust and scratches make the rest uneven.
  let depth = max(1.0 - radius, 0.0) / (0.02 + blur * 0.6);
  let fringes = (1.0 - 0.5 * cos(depth * (1.2 + depth * 0.3)) / (1.0 + depth * 0.3)) / (1.0 + depth * depth * 0.04);
  let mottle = sin(iris.x * 7.0 + iris.y * iris.y * 9.0) * sin(iris.y * 5.0 - iris.x * iris.x * 8.0);
  shape *= 1.0 + job.ripples * (fringes - 0.4 + 0.14 * mottle + 0.3 * iris.x);
  return vec4f(min(pixel.tint * (pixel.edges.z * shape), vec3f(8000)), 0);
}
