// Merges the results of a light's methods, and moves its faded state toward them. One fragment a slot.
uniform sampler2D controls;
uniform usampler2D raw;
uniform usampler2D previous;
uniform float deltaSeconds;
uniform float flashSeconds; // the least time between two rises; 0 without the flash limit
layout(location = 0) out uvec4 state;
layout(location = 1) out vec4 visibility;

vec2 toBytes(float value) {
  uint bits = uint(value * 65535.0 + 0.5);
  return vec2(bits >> 8, bits & 255u) / 255.0;
}

// The most that a value may move in this frame.
float stepOf(float fadeSeconds) {
  return fadeSeconds > 0.0 ? min(deltaSeconds / fadeSeconds, 1.0) : 1.0;
}

void main() {
  ivec2 at = ivec2(gl_FragCoord);
  int slot = at.y * 128 + at.x;
  loadControl(controls, slot);
  vec4 light = vec4(controlTint, controlVisible);
  vec2 centre = controlCentre;
  for (int method = 0; method < 2; method++) {
    if ((int(controlGpuMethods) >> method & 1) == 0) continue;
    uvec4 texel = texelFetch(raw, ivec2(at.x * 2 + method, at.y), 0);
    vec4 measured = vec4(unpackUnorm2x16(texel.x), unpackUnorm2x16(texel.y));
    if (measured.a <= light.a) centre = unpackSnorm2x16(texel.z);
    light = vec4(light.rgb * measured.rgb, min(light.a, measured.a));
  }

  bool isFresh = controlIsFresh > 0.0;
  uvec4 texel = isFresh ? uvec4(0) : texelFetch(previous, at, 0);
  loadState(texel); // that of the last frame
  if (controlIsHeld > 0.0) light.a = min(light.a, stateVisibility);
  // A light with no past starts at its value, unless that would be a flash.
  bool jumps = isFresh && flashSeconds == 0.0;
  float rise = jumps ? 1.0 : stepOf(controlFadeInSeconds);
  float fall = jumps ? 1.0 : stepOf(controlFadeOutSeconds);
  float change = clamp(light.a - stateVisibility, -fall, rise);
  float timer = uintBitsToFloat(texel.w);
  if (!limitFlash(timer, change, deltaSeconds, flashSeconds)) change = 0.0;
  float faded = change == light.a - stateVisibility ? light.a : stateVisibility + change;

  // A light that has gone keeps its last colour and place while it fades.
  float follow = light.a == 0.0 ? 0.0 : stateVisibility == 0.0 ? 2.0 : max(rise, 1.0 / 1023.0);
  uvec3 tint = uvec3((stateTint + clamp(light.rgb - stateTint, -follow, follow)) * 1023.0 + 0.5);
  if (controlIsHeld > 0.0) follow = 0.0;
  centre = stateCentre + clamp(centre - stateCentre, -2.0 * follow, 2.0 * follow);
  state = uvec4(floatBitsToUint(faded), tint.r | tint.g << 10 | tint.b << 20, packSnorm2x16(centre),
    floatBitsToUint(timer));
  visibility = vec4(toBytes(light.a), toBytes(faded));
}
