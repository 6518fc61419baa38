// One traced ray, in one rgba32uint texel.
struct Ray {
  place: vec2f, // on the sensor, in millimetres
  iris: vec2f,  // where it crossed the iris, which has the radius 1
  rim: f32,     // the nearest that it came to being stopped elsewhere; it was stopped from 1 on
  energy: f32,  // the part of its light that arrived
}

@group(0) @binding(1) var data: texture_2d<f32>;

// A ghost's energy is too small for a half float, and its root is not.
fn packRay(ray: Ray) -> vec4u {
  return vec4u(bitcast<vec2u>(ray.place), pack2x16float(ray.iris), pack2x16float(vec2f(ray.rim, sqrt(ray.energy))));
}

fn unpackRay(texel: vec4u) -> Ray {
  let rest = unpack2x16float(texel.w);
  return Ray(bitcast<vec2f>(texel.xy), unpack2x16float(texel.z), rest.x, rest.y * rest.y);
}

fn ghostOf(mesh: i32) -> LensGhost {
  return fetchLensGhost(data, i32(settings().firstGhost) + mesh / i32(settings().colorCount));
}
