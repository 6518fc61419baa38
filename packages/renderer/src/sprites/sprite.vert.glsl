// Four vertices a sprite, pulled by gl_VertexID. The light's visibility comes straight from this frame's state texture.
uniform sampler2D sprites;
uniform sampler2D table;
uniform sampler2D extras;
uniform usampler2D states;
out vec2 uv;
flat out vec3 tint; // to the power 1 / 2.4, as the atlas is
#if defined(ALPHA) || defined(UNMANAGED)
flat out vec3 extra; // uv offset of the coverage; 1 if colour managed; opacity
#endif
#ifdef MASKED
out vec2 inMask; // 1 long on the mask's rim
flat out float maskSoftness;
#endif

void main() {
  int at = (gl_VertexID >> 2) * 5;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1) * 2.0 - 1.0;
  vec4 head = fetch(sprites, at);
  vec4 light = fetch(sprites, at + 2);
  vec4 mask = fetch(sprites, at + 4);
  vec4 rect = fetch(table, int(mask.w));
  LightState state = unpackState(fetchState(states, int(head.z)));
  float steps = min(state.visibility * 16.0, 15.9999);
  vec4 curves = fetch(table, int(head.w) + int(steps));
  vec2 factors = mix(curves.xz, curves.yw, fract(steps)); // brightness, scale

  // A hidden light's sprite, or one whose picture is missing, shrinks to nothing and costs no fill.
  if (state.visibility == 0.0 || rect.z == 0.0) factors.y = 0.0;
  vec2 place = head.xy + mat2(fetch(sprites, at + 3)) * state.centre + mat2(fetch(sprites, at + 1)) * corner * factors.y;
  gl_Position = vec4(place, 0.5, 1.0);

  float strength = light.a * factors.x;
  float power = 1.0 / 2.4;
#if defined(ALPHA) || defined(UNMANAGED)
  extra = vec3(fetch(extras, int(mask.w)).xy, min(strength, 1.0));
  power = mix(1.0, power, extra.y);
#endif
#ifdef ALPHA
  strength = 1.0;
#endif
  tint = pow(light.rgb * state.tint * strength, vec3(power));
#ifdef MASKED
  // The barrel's circle has 1.6 times the sprite's radius. Dirt fades from its centre and stays put on the screen.
  inMask = mask.z < 0.0 ? corner : mask.z > 0.0 ? (corner - mask.xy) / 1.6 : vec2(0);
  maskSoftness = max(abs(mask.z), 0.01);
  if (mask.z < 0.0) corner = place;
#endif
  uv = rect.xy + rect.zw * (corner * 0.5 + 0.5);
}
