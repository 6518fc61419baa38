// A light's faded result: one RGBA32UI texel a slot, 128 slots a row. Integer targets need no extension.
struct LightState {
  float visibility; // 0 to 1, after the fade in time
  vec3 tint;        // colour of the occluders that the light passes; its largest channel is 1
  vec2 centre;      // middle of the visible part, on the unit disc
};

LightState unpackState(uvec4 texel) {
  return LightState(
    uintBitsToFloat(texel.x),
    vec3(uvec3(texel.y, texel.y >> 10, texel.y >> 20) & 1023u) / 1023.0,
    unpackSnorm2x16(texel.z));
}

uvec4 fetchState(usampler2D states, int slot) {
  return texelFetch(states, ivec2(slot & 127, slot >> 7), 0);
}
