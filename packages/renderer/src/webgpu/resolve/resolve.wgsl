// Merges the results of a light's methods, and moves its faded state toward them. One fragment a slot.
@group(0) @binding(1) var controls: texture_2d<f32>;
@group(0) @binding(2) var raw: texture_2d<u32>;
@group(0) @binding(3) var previous: texture_2d<u32>;

struct Resolved {
  @location(0) state: vec4u,
  @location(1) visibility: vec4f,
}

fn toBytes(value: f32) -> vec2f {
  let bits = u32(value * 65535.0 + 0.5);
  return vec2f(vec2u(bits >> 8, bits & 255)) / 255.0;
}

// The most that a value may move in this frame.
fn stepOf(fadeSeconds: f32) -> f32 {
  if fadeSeconds > 0.0 { return min(settings().deltaSeconds / fadeSeconds, 1.0); }
  return 1.0;
}

@fragment fn fragmentMain(@builtin(position) position: vec4f) -> Resolved {
  let at = vec2i(position.xy);
  let time = settings();
  let control = fetchControl(controls, at.y * 128 + at.x);
  var light = vec4f(control.tint, control.visible);
  var centre = control.centre;
  for (var method = 0u; method < 2; method++) {
    if ((u32(control.gpuMethods) >> method) & 1) == 0 { continue; }
    let texel = textureLoad(raw, vec2i(at.x * 2 + i32(method), at.y), 0);
    let measured = vec4f(unpack2x16unorm(texel.x), unpack2x16unorm(texel.y));
    if measured.a <= light.a { centre = unpack2x16snorm(texel.z); }
    light = vec4f(light.rgb * measured.rgb, min(light.a, measured.a));
  }

  let isFresh = control.isFresh > 0.0;
  let texel = select(textureLoad(previous, at, 0), vec4u(0), isFresh);
  let last = unpackState(texel);
  if control.isHeld > 0.0 { light.a = min(light.a, last.visibility); }
  // A light with no past starts at its value, unless that would be a flash.
  let jumps = isFresh && time.flashSeconds == 0.0;
  let rise = select(stepOf(control.fadeInSeconds), 1.0, jumps);
  let fall = select(stepOf(control.fadeOutSeconds), 1.0, jumps);
  var change = clamp(light.a - last.visibility, -fall, rise);
  let limit = limitFlash(bitcast<f32>(texel.w), change, time.deltaSeconds, time.flashSeconds);
  if !limit.allows { change = 0.0; }
  let faded = select(last.visibility + change, light.a, change == light.a - last.visibility);

  // A light that has gone keeps its last colour and place while it fades.
  var follow = select(max(rise, 1.0 / 1023.0), 2.0, last.visibility == 0.0);
  if light.a == 0.0 { follow = 0.0; }
  let tint = vec3u((last.tint + clamp(light.rgb - last.tint, vec3f(-follow), vec3f(follow))) * 1023.0 + 0.5);
  if control.isHeld > 0.0 { follow = 0.0; }
  centre = last.centre + clamp(centre - last.centre, vec2f(-2.0 * follow), vec2f(2.0 * follow));

  let state = vec4u(bitcast<u32>(faded), tint.r | (tint.g << 10) | (tint.b << 20), pack2x16snorm(centre), bitcast<u32>(limit.timer));
  return Resolved(state, vec4f(toBytes(light.a), toBytes(faded)));
}
