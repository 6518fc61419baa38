// Pulls sprites by gl_VertexID. The light's visibility comes straight from this frame's state texture.
// A list is drawn twice: as quads, and with POINTS as points. Each sprite shows in one of the two.
uniform sampler2D sprites;
uniform sampler2D table;
uniform usampler2D states;
uniform vec4 viewport;
uniform float largestPoint; // pixels; 0 makes every sprite a quad
#if POINTS
flat out vec4 toUv; // scale and offset from a pixel of the target
flat out float level;
uniform vec2 atlasSize;
#else
out vec2 uv;
#endif
flat out vec3 tint; // to the power 1 / 2.4, as the atlas is
#if ALPHA || MANAGED && UNMANAGED
flat out vec3 extra; // uv offset of the coverage; 1 if not colour managed; opacity
#endif
#if MASKED
out vec2 inMask; // 1 long on the mask's rim
flat out float maskSoftness;
#endif

void main() {
#if POINTS
  int at = gl_VertexID * 5;
#else
  int at = (gl_VertexID >> 2) * 5;
#endif
  vec4 head = fetch(sprites, at);
  vec4 light = fetch(sprites, at + 2);
  vec4 mask = fetch(sprites, at + 4);
  vec4 rect = fetch(table, int(mask.w));
  LightState state = unpackState(fetchState(states, int(head.z)));
  float steps = min(state.visibility * 16.0, 15.9999);
  vec4 curves = fetch(table, int(head.w) + int(steps));
  vec2 factors = mix(curves.xz, curves.yw, fract(steps)); // brightness, scale
  vec4 axes = fetch(sprites, at + 1) * factors.y;
  vec2 place = head.xy + mat2(fetch(sprites, at + 3)) * state.centre;

  // One point costs less than two triangles. It must be an upright square that needs no clipping, since some drivers
  // drop a point whose centre is outside, and none keeps it within the viewport.
  vec2 pixels = axes.xw * viewport.zw;
  vec2 reach = abs(place) + axes.xw + 2.0 / viewport.zw;
  bool isPoint = axes.y == 0.0 && mask.z == 0.0 && abs(pixels.x - pixels.y) < 0.01 && pixels.x > 4.0
    && pixels.x < largestPoint && max(reach.x, reach.y) < 1.0;
  // A hidden light's sprite, or one whose picture is missing, costs no fill.
  bool shows = state.visibility > 0.0 && rect.z > 0.0;

#if POINTS
  gl_Position = vec4(isPoint && shows ? place : vec2(9), 0.5, 1.0);
  gl_PointSize = clamp(pixels.x, 1.0, largestPoint);
  vec2 scale = rect.zw / pixels;
  toUv = vec4(scale, rect.xy - scale * (viewport.xy + (place - axes.xw + 1.0) * 0.5 * viewport.zw));
  scale *= atlasSize;
  level = log2(max(scale.x, scale.y)) - 0.49;
#else
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1) * 2.0 - 1.0;
  if (shows && !isPoint) place += mat2(axes) * corner;
  gl_Position = vec4(place, 0.5, 1.0);
#if MASKED
  // The barrel's circle has 1.6 times the sprite's radius. Dirt fades from its centre and stays put on the screen.
  inMask = mask.z < 0.0 ? corner : mask.z > 0.0 ? (corner - mask.xy) / 1.6 : vec2(0);
  maskSoftness = max(abs(mask.z), 0.01);
  // Its picture is 16:9, and covers a view of any other shape without stretching.
  float wider = viewport.z / viewport.w * 0.5625;
  if (mask.z < 0.0) corner = place * min(vec2(wider, 1.0 / wider), 1.0);
#endif
  uv = rect.xy + rect.zw * (corner * 0.5 + 0.5);
#endif

  float strength = light.a * factors.x;
  float power = 1.0 / 2.4;
#if !MANAGED
  power = 1.0;
#endif
#if ALPHA || MANAGED && UNMANAGED
  extra = vec3(fetch(table, int(mask.w) + 1).xy, min(strength, 1.0));
  power = mix(power, 1.0, extra.y);
#endif
#if ALPHA
  strength = 1.0;
#endif
  tint = pow(light.rgb * state.tint * strength, vec3(power));
}
