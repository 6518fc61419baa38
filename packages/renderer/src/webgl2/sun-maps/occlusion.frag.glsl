// The colour is multiplied into the map, so white changes nothing and occluders need no sorting.
in vec3 place;
in float height;
flat in vec3 passes;
flat in float alphaCutoff, bulb, near, far, culledFaces;
flat in vec4 toBox;
out vec4 color;
#ifdef MASKED
uniform sampler2D mask;
in vec2 uv;
#endif

void main() {
  vec3 fromCentre = place - vec3(0, 0, 1);
  float coverage = float(height > 0.0 && place.z > near && place.z < far && dot(fromCentre, fromCentre) > bulb);
  if (toBox != vec4(0)) {
    vec3 q = toBox.xyz;
    vec3 inBox = (toBox.w * toBox.w - dot(q, q)) * fromCentre + 2.0 * (dot(q, fromCentre) * q + toBox.w * cross(q, fromCentre));
    if (all(lessThan(inBox * inBox, vec3(bulb)))) coverage = 0.0;
  }
  if (culledFaces == (gl_FrontFacing ? 1.0 : -1.0)) coverage = 0.0;
#ifdef MASKED
  float alpha = texture(mask, uv).r;
  coverage *= alphaCutoff < 0.0 ? alpha : step(alphaCutoff, alpha);
#endif
  color = vec4(mix(vec3(1), passes, coverage), 1.0);
}
