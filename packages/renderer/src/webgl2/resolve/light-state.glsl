// A light's faded result: one RGBA32UI texel a slot, 128 slots a row. Integer targets need no extension.
float stateVisibility; // 0 to 1, after the fade in time
vec3 stateTint;        // colour of the occluders that the light passes; its largest channel is 1
vec2 stateCentre;      // middle of the visible part, on the unit disc

void loadState(uvec4 texel) {
  stateVisibility = uintBitsToFloat(texel.x);
  stateTint = vec3(uvec3(texel.y, texel.y >> 10, texel.y >> 20) & 1023u) / 1023.0;
  stateCentre = unpackSnorm2x16(texel.z);
}

uvec4 fetchState(usampler2D states, int slot) {
  return texelFetch(states, ivec2(slot & 127, slot >> 7), 0);
}
