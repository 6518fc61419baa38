// Item `index` of a DataTexture, whose rows hold 1024 texels.
vec4 fetch(sampler2D list, int index) {
  return texelFetch(list, ivec2(index & 1023, index >> 10), 0);
}
