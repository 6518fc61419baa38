// Flat-shaded occluders, with alpha holes.
struct Occluder {
  modelView: mat4x4f,
  projection: mat4x4f,
  paint: vec4f,
  cutoff: f32,
}

@group(0) @binding(0) var<uniform> occluder: Occluder;
@group(0) @binding(1) var alpha: texture_2d<f32>;
@group(0) @binding(2) var nearest: sampler;

struct Vertex {
  @builtin(position) position: vec4f,
  @location(0) place: vec3f,
  @location(1) uv: vec2f,
}

@vertex fn vertexMain(@location(0) position: vec4f, @location(1) uv: vec2f) -> Vertex {
  let place = occluder.modelView * position;
  return Vertex(occluder.projection * place, place.xyz, uv);
}

@fragment fn fragmentMain(pixel: Vertex) -> @location(0) vec4f {
  let normal = normalize(cross(dpdy(pixel.place) / length(pixel.place), dpdx(pixel.place) / length(pixel.place)));
  if textureSample(alpha, nearest, pixel.uv).r < occluder.cutoff { discard; }
  return vec4f(occluder.paint.rgb * (0.7 + 0.3 * clamp(dot(normal, vec3f(0.36, 0.8, 0.48)), -1.0, 1.0)), occluder.paint.a);
}
