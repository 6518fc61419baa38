// One rectangle for each cover, on its tile of the atlas.
uniform sampler2D covers;
uniform vec2 tiles; // columns and rows
out vec2 uv;
flat out vec2 tap; // from one tap to the next

void main() {
  Cover cover = fetchCover(covers, VERTEX / 6);
  int corner = VERTEX % 6;
  vec2 inTile = vec2(corner == 1 || corner > 3, corner == 2 || corner == 3 || corner == 5);
  uv = cover.centre + (inTile - 0.5) * mat2(cover.turn, -cover.turn.y, cover.turn.x) * cover.size;
  tap = cover.tap;
  gl_Position = vec4((cover.tile + inTile) / tiles * 2.0 - 1.0, 0.5, 1.0);
}
