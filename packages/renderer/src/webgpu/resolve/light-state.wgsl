// A light's faded result: one rgba32uint texel a slot, 128 slots a row.
struct LightState {
  visibility: f32, // 0 to 1, after the fade in time
  tint: vec3f,     // colour of the occluders that the light passes; its largest channel is 1
  centre: vec2f,   // middle of the visible part, on the unit disc
}

fn unpackState(texel: vec4u) -> LightState {
  return LightState(bitcast<f32>(texel.x), vec3f((vec3u(texel.y) >> vec3u(0, 10, 20)) & vec3u(1023)) / 1023.0, unpack2x16snorm(texel.z));
}

fn fetchState(states: texture_2d<u32>, slot: i32) -> vec4u {
  return textureLoad(states, vec2i(slot & 127, slot >> 7), 0);
}
