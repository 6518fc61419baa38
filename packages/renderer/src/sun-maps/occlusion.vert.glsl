// Pulls the vertices of patches from any mesh, so that one draw serves every occluder of a column of tiles.
uniform sampler2D patches; // pair, first texel, vertices, texels a vertex
uniform sampler2D pairs;
uniform sampler2D vertices;
uniform float rows;
out vec4 place; // x, y, z with a lamp's centre at z = 1; then the height above the tile's foot, times w
flat out vec4 passes; // r, g, b, alpha cutoff
flat out vec2 lamp; // squared radius; the z beyond which nothing hides it
#ifdef MASKED
out vec2 uv;
#endif

void main() {
  int corner = gl_VertexID % 36;
  ivec4 part = ivec4(fetch(patches, gl_VertexID / 36));
  // A short patch repeats its first vertex, which makes empty triangles.
  int texel = part.y + (corner < part.z ? corner : 0) * part.w;
  vec4 vertex = vec4(fetch(vertices, texel).xyz, 1.0);
#ifdef MASKED
  uv = fetch(vertices, texel + 1).xy;
#endif
  int at = part.x * 5;
  vec3 sun = vertex * mat3x4(fetch(pairs, at), fetch(pairs, at + 1), fetch(pairs, at + 2));
  vec4 tile = fetch(pairs, at + 3);
  passes = fetch(pairs, at + 4);
  float w = tile.w > 0.0 ? 1.0 : sun.z;
  float square = tile.z * tile.z;
  // A face within a thousandth of the radius from the surface is the lamp's own bulb.
  lamp = tile.z > 0.0 ? vec2(square * 1.002, 1.0 - square * (1.0 - tile.w)) : vec2(-1.0, 1e38);
  place = vec4(sun.xy * tile.y, sun.z, sun.y + w);

  // The viewport clips x. Depth is unused, so the tile's y goes into z, and the near and far planes clip y. As 0 to w,
  // that is right under either clip control; where z may reach -w, the fragment shader drops the tile below.
  float row = tile.x - floor((tile.x + 0.5) / rows) * rows;
  gl_Position = vec4(sun.x, (sun.y + (2.0 * row + 1.0 - rows) * w) / rows, place.w * 0.5, w);
}
