// One rectangle for each engine tile, on its tile of the atlas.
uniform sampler2D engineTiles;
uniform vec2 tiles; // columns and rows
out vec2 uv;
flat out vec2 tap; // from one tap to the next

void main() {
  EngineTile engineTile = fetchEngineTile(engineTiles, VERTEX / 6);
  int corner = VERTEX % 6;
  vec2 inTile = vec2(corner == 1 || corner > 3, corner == 2 || corner == 3 || corner == 5);
  uv = engineTile.centre + (inTile - 0.5) * mat2(engineTile.axes.xy, engineTile.axes.zw) * engineTile.size;
  tap = engineTile.tap;
  gl_Position = vec4((engineTile.tile + inTile) / tiles * 2.0 - 1.0, 0.5, 1.0);
}
