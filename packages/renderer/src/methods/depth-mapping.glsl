uniform sampler2D depths;
uniform vec4 mapping; // a, b, logFar and forward of DepthMapping
uniform vec3 sky; // the far plane's depth; the distance where sky begins; 1 in a perspective view

const float SKY = 1e38;

// How far along the view's axis the surface at a pixel is.
float distanceAt(ivec2 pixel) {
  float depth = texelFetch(depths, pixel, 0).r;
  float away = mapping.z > 0.0 ? exp2(depth * mapping.z) - 1.0
    : sky.z > 0.0 ? mapping.y / (depth - mapping.x) : (depth - mapping.x) / mapping.y;
  // A sky box that is pinned to the far plane can land a few steps of a 24-bit buffer short of it.
  return abs(depth - sky.x) <= 2.5e-7 * sky.x || away > sky.y ? SKY : away;
}
