// The colour is multiplied into the map, so white changes nothing and occluders need no sorting.
in vec3 place, inBox;
in float height;
flat in vec3 passes;
flat in float alphaCutoff, bulb, near, far, culledFaces;
out vec4 color;
#ifdef MASKED
uniform sampler2D mask;
in vec2 uv;
#endif

void main() {
  vec3 fromCentre = place - vec3(0, 0, 1);
  vec3 squares = inBox * inBox;
  float fromBody = min(dot(fromCentre, fromCentre), max(squares.x, max(squares.y, squares.z)));
  // As a product, the tests take no branch.
  float coverage = float(min(height, min(place.z - near, far - place.z)) > 0.0) * float(fromBody > bulb)
    * float(culledFaces != float(gl_FrontFacing) * 2.0 - 1.0);
#ifdef MASKED
  float alpha = texture(mask, uv).r;
  coverage *= alphaCutoff < 0.0 ? alpha : step(alphaCutoff, alpha);
#endif
  color = vec4(mix(vec3(1), passes, coverage), 1.0);
}
