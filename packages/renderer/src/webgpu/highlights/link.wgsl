// Points each spot, and the first tile of each row, to the next spot in its row or else to the next row.
fn run(at: vec2i) -> vec4u {
  let texel = texelBefore(at);
  if texel.x == 0 && at.x > 0 { return texel; }
  var x = at.x + 1;
  while x < i32(search.columns) && textureLoad(before, vec2i(x, at.y), 0).x == 0 { x++; }
  return vec4u(texel.xyz, u32(at.y * i32(search.columns) + x));
}
