uniform sampler2D depths;
uniform float depthA, depthB, logFar, farDepth; // a DepthMapping
uniform float forward, skyDistance; // as in ViewFrame
uniform bool perspective;

const float SKY = 1e38;

// How far along the view's axis the surface at a pixel is.
float distanceAt(ivec2 pixel) {
  float depth = texelFetch(depths, pixel, 0).r;
  float away = logFar > 0.0 ? (exp2(depth * logFar) - depthA) / depthB
    : perspective ? depthB / (depth - depthA) : (depth - depthA) / depthB;
  // A sky box that is pinned to the far plane can land a few steps of a 24-bit buffer short of it.
  return abs(depth - farDepth) <= 2.5e-7 * farDepth || away > skyDistance ? SKY : away;
}
