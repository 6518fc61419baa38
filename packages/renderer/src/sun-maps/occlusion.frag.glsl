// The colour is multiplied into the map, so white changes nothing and occluders need no sorting.
in vec4 place;
flat in vec4 passes;
flat in vec2 lamp;
out vec4 color;
#ifdef MASKED
uniform sampler2D mask;
in vec2 uv;
#endif

void main() {
  vec3 fromCentre = place.xyz - vec3(0, 0, 1);
  float cover = float(place.w > 0.0 && place.z > 0.0 && place.z < lamp.y && dot(fromCentre, fromCentre) > lamp.x);
#ifdef MASKED
  float alpha = texture(mask, uv).r;
  cover *= passes.a < 0.0 ? alpha : step(passes.a, alpha);
#endif
  color = vec4(mix(vec3(1), passes.rgb, cover), 1.0);
}
