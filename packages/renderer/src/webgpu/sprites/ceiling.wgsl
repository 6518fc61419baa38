// Blended by the minimum, this makes infinite light the largest finite one.
@fragment fn fragmentMain() -> @location(0) vec4f {
  return vec4f(settings().range.y);
}
