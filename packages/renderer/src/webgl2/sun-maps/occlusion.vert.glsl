// Pulls the vertices of patches from any mesh, so that one draw serves every occluder of a column of tiles.
uniform sampler2D patches;
uniform sampler2D tiles;
uniform sampler2D occluders;
uniform sampler2D vertices;
uniform float rows;
out vec3 place; // with a lamp's centre at z = 1
out vec3 inBox; // from that centre along the axes of a lamp's box
out float height; // above the tile's foot, times w
flat out vec3 passes;
flat out float alphaCutoff;
flat out float bulb; // the squared radius within which a face is the lamp's own
flat out float near, far, culledFaces; // as in the records; for a lamp, far stops where rays graze it
#ifdef MASKED
out vec2 uv;
#endif

void main() {
  int corner = VERTEX % PATCH_VERTICES;
  Patch part = fetchPatch(patches, VERTEX / PATCH_VERTICES);
  Occluder occluder = fetchOccluder(occluders, int(part.occluder));
  int bits = int(part.bits);
  // A short patch repeats its first vertex, which makes empty triangles.
  int texel = int(part.firstTexel) + (corner < (bits & 63) ? corner : 0) * (1 + (bits >> 6 & 1));
  vec4 vertex = vec4(fetch(vertices, texel).xyz, 1.0);
#ifdef MASKED
  uv = fetch(vertices, texel + 1).xy;
#endif
  SunTile tile = fetchSunTile(tiles, int(part.tile));
  vec3 sun = (vertex * mat3x4(occluder.toX, occluder.toY, occluder.toZ)) * mat3(tile.toX, tile.toY, tile.toZ);
  passes = occluder.passes;
  alphaCutoff = occluder.alphaCutoff;
  float w = tile.signedRadius < 0.0 ? 1.0 : sun.z;
  float square = tile.signedRadius * tile.signedRadius;
  // A face within a thousandth of the radius from the surface is the lamp's own bulb.
  bulb = tile.signedRadius != 0.0 ? square * 1.002 : -1.0;
  near = tile.near;
  far = min(tile.far, tile.signedRadius > 0.0 ? 1.0 - square : 1e38);
  culledFaces = float(bits >> 7) - 1.0;
  // The tangent of a lamp's half angle, at most that of 89.5°, or else its radius, puts x and y in z's unit.
  float spread = tile.signedRadius > 0.0 ? tile.signedRadius * inversesqrt(1.0 - min(square, 0.9999238)) : -tile.signedRadius;
  place = vec3(sun.xy * spread, sun.z);
  vec3 fromCentre = place - vec3(0, 0, 1);
  vec4 q = tile.toBox;
  inBox = (q.w * q.w - dot(q.xyz, q.xyz)) * fromCentre + 2.0 * (dot(q.xyz, fromCentre) * q.xyz + q.w * cross(q.xyz, fromCentre));
  height = sun.y + w;

  // The viewport clips x. Depth is unused, so the tile's y goes into z, and the near and far planes clip y. As 0 to w,
  // that is right under either clip control; where z may reach -w, the fragment shader drops the tile below.
  float row = part.tile - floor((part.tile + 0.5) / rows) * rows;
  gl_Position = vec4(sun.x, (sun.y + (2.0 * row + 1.0 - rows) * w) / rows, height * 0.5, w);
}
