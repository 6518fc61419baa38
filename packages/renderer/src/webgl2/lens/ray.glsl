// A traced ray is one RGBA32UI texel, since integer targets need no extension. It has:
// - place: on the sensor, in millimetres
// - iris: where it crossed the iris, which has the radius 1
// - rim: the nearest that it came to being stopped elsewhere; it was stopped from 1 on
// - energy: the part of its light that arrived. That is too small for a half float, and its root is not.
uvec4 packRay(vec2 place, vec2 iris, float rim, float energy) {
  return uvec4(floatBitsToUint(place), packHalf2x16(iris), packHalf2x16(vec2(rim, sqrt(energy))));
}

// The wavelength that a mesh is traced at: red, green or blue.
float nanometresOf(int mesh) {
  return colorCount > 1.0 ? vec3(620, 550, 460)[mesh % 3] : 550.0;
}

void loadGhostOf(sampler2D data, int mesh) {
  loadGhost(data, int(firstGhost) + mesh / int(colorCount));
}
