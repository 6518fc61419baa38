// One traced ray, in one RGBA32UI texel. Integer targets need no extension.
struct Ray {
  vec2 place;   // on the sensor, in millimetres
  vec2 iris;    // where it crossed the iris, which has the radius 1
  float rim;    // the nearest that it came to being stopped elsewhere; it was stopped from 1 on
  float energy; // the part of its light that arrived
};

// A ghost's energy is too small for a half float, and its root is not.
uvec4 packRay(Ray ray) {
  return uvec4(floatBitsToUint(ray.place), packHalf2x16(ray.iris), packHalf2x16(vec2(ray.rim, sqrt(ray.energy))));
}

Ray unpackRay(uvec4 texel) {
  vec2 rest = unpackHalf2x16(texel.w);
  return Ray(uintBitsToFloat(texel.xy), unpackHalf2x16(texel.z), rest.x, rest.y * rest.y);
}

// The wavelength that a mesh is traced at: red, green or blue.
float nanometresOf(int mesh) {
  return colorCount > 1.0 ? vec3(620, 550, 460)[mesh % 3] : 550.0;
}

LensGhost ghostOf(sampler2D data, int mesh) {
  return fetchLensGhost(data, int(firstGhost) + mesh / int(colorCount));
}
