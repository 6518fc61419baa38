// Clips a ghost by the iris and the rims, and adds its linear light.
in vec4 places;
in vec3 edges;
flat in vec3 tint;
out vec4 light;

// 1 inside the radius 1, and 0 outside. The blur lies mostly inside, where the grid is sure to reach.
float inside(float radius, float blur) {
  float outer = 1.0 + min(blur, EDGE_REACH - 1.0);
  return 1.0 - smoothstep(outer - 2.0 * blur, outer, radius);
}

void main() {
  vec2 iris = places.xy;
  float blur = edges.y;
  // About half of a grid lies outside.
  if (max(length(iris), edges.x) > EDGE_REACH) discard;
  float segment = 6.2831853 / blades;
  float fromMiddle = (fract((atan(iris.y, iris.x + 1e-9) - irisRotation) / segment) - 0.5) * segment;
  // Blur rounds a corner too.
  float radius = length(iris) * mix(cos(fromMiddle) / cos(segment * 0.5), 1.0, roundness + (1.0 - roundness) * blur);
  float shape = inside(radius, blur) * inside(edges.x, min(blur * 1.5, 0.1 + softness * 0.4));
  shape *= 1.0 - smoothstep(1.0 / GRID_MARGIN, 1.0, max(abs(places.z), abs(places.w)));
  // Squared, an edge still looks soft after the display's gamma.
  shape *= shape;

  // Light that passes an edge ripples, ever faster and fainter. Dust and scratches make the rest uneven.
  float depth = max(1.0 - radius, 0.0) / (0.02 + blur * 0.6);
  float fringes = (1.0 - 0.5 * cos(depth * (1.2 + depth * 0.3)) / (1.0 + depth * 0.3)) / (1.0 + depth * depth * 0.04);
  float mottle = sin(iris.x * 7.0 + iris.y * iris.y * 9.0) * sin(iris.y * 5.0 - iris.x * iris.x * 8.0);
  shape *= 1.0 + ripples * (fringes - 0.4 + 0.14 * mottle + 0.3 * iris.x);
  light = vec4(min(tint * (edges.z * shape), 8000.0), 0);
}
