// Pulls the vertices of patches from any mesh, so that one draw serves every occluder of a column of tiles.
// The colour is multiplied into the map, so white changes nothing and occluders need no sorting.
@group(0) @binding(1) var patches: texture_2d<f32>;
@group(0) @binding(2) var tiles: texture_2d<f32>;
@group(0) @binding(3) var occluders: texture_2d<f32>;
@group(0) @binding(4) var vertices: texture_2d<f32>;
@group(0) @binding(5) var mask: texture_2d<f32>;
@group(0) @binding(6) var maskSampler: sampler;

struct Face {
  @builtin(position) position: vec4f,
  @location(0) place: vec3f, // with a lamp's centre at z = 1
  @location(1) uv: vec2f,
  @location(2) @interpolate(flat, either) passes: vec3f,
  @location(3) @interpolate(flat, either) alphaCutoff: f32,
  @location(4) @interpolate(flat, either) bulb: f32,    // the squared radius within which a face is the lamp's own
  @location(5) @interpolate(flat, either) range: vec2f, // near and far; for a lamp, far stops where rays graze it
  @location(6) @interpolate(flat, either) culledFaces: f32,
  @location(7) inBox: vec3f, // from the lamp's centre along the axes of its box
}

@vertex fn vertexMain(@builtin(vertex_index) index: u32) -> Face {
  let corner = i32(index) % PATCH_VERTICES;
  let part = fetchPatch(patches, i32(index) / PATCH_VERTICES);
  let occluder = fetchOccluder(occluders, i32(part.occluder));
  let bits = i32(part.bits);
  // A short patch repeats its first vertex, which makes empty triangles.
  let texel = i32(part.firstTexel) + select(0, corner, corner < (bits & 63)) * (1 + ((bits >> 6) & 1));
  let tile = fetchSunTile(tiles, i32(part.tile));
  let fromEye = vec4f(fetch(vertices, texel).xyz, 1) * mat3x4f(occluder.toX, occluder.toY, occluder.toZ);
  let sun = fromEye * mat3x3f(tile.toX, tile.toY, tile.toZ);
  let w = select(sun.z, 1.0, tile.signedRadius < 0.0);
  let square = tile.signedRadius * tile.signedRadius;
  // The tangent of a lamp's half angle, at most that of 89.5°, or else its radius, puts x and y in z's unit.
  let spread = select(-tile.signedRadius, tile.signedRadius * inverseSqrt(1.0 - min(square, 0.9999238)), tile.signedRadius > 0.0);

  var face: Face;
  if MASKED { face.uv = fetch(vertices, texel + 1).xy; }
  face.place = vec3f(sun.xy * spread, sun.z);
  face.passes = occluder.passes;
  face.alphaCutoff = occluder.alphaCutoff;
  // A face within a thousandth of the radius from the surface is the lamp's own bulb.
  face.bulb = select(-1.0, square * 1.002, tile.signedRadius != 0.0);
  let fromCentre = face.place - vec3f(0, 0, 1);
  let q = tile.toBox;
  face.inBox = (q.w * q.w - dot(q.xyz, q.xyz)) * fromCentre + 2.0 * (dot(q.xyz, fromCentre) * q.xyz + q.w * cross(q.xyz, fromCentre));
  face.range = vec2f(tile.near, min(tile.far, select(1e38, 1.0 - square, tile.signedRadius > 0.0)));
  face.culledFaces = f32(bits >> 7) - 1.0;
  // The viewport clips x. Depth is unused, so the tile's y goes into z, and the near and far planes clip y.
  let rows = settings().rows;
  let row = f32(i32(part.tile) % i32(rows));
  face.position = vec4f(sun.x, (sun.y + (rows - 1.0 - 2.0 * row) * w) / rows, (sun.y + w) * 0.5, w);
  return face;
}

@fragment fn fragmentMain(face: Face, @builtin(front_facing) isFront: bool) -> @location(0) vec4f {
  let fromCentre = face.place - vec3f(0, 0, 1);
  let squares = face.inBox * face.inBox;
  let fromBody = min(dot(fromCentre, fromCentre), max(squares.x, max(squares.y, squares.z)));
  let isBetween = (face.place.z > face.range.x) & (face.place.z < face.range.y);
  var coverage = f32(isBetween & (fromBody > face.bulb) & (face.culledFaces != select(-1.0, 1.0, isFront)));
  if MASKED {
    let alpha = textureSampleLevel(mask, maskSampler, face.uv, 0).r;
    coverage *= select(step(face.alphaCutoff, alpha), alpha, face.alphaCutoff < 0.0);
  }
  return vec4f(mix(vec3f(1), face.passes, coverage), 1);
}
