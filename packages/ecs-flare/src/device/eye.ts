// In a stereo pair, a flare is laid out once, as the head sees its light, and hangs at that light's depth. If each eye
// mirrored its own view of a lamp, the ghosts would lie beyond infinity, where eyes cannot fuse them.
// Places are in normalized device coordinates, from the eye's own axis or from the head's.
import type { ViewFrame } from './frame.js';
import { PROJECTED } from './light.js';

type Pair = [number, number];

const RADIANS_PER_DEGREE = Math.PI / 180;

/** How far x moves in the picture for a tangent of 1. */
const focalOf = ({ projection: p }: ViewFrame): number => p[0] / (Math.abs(p[11]) || 1);

/** Writes what shaders need of an eye's cant at `at`: its sine times the focal length, and its sine over that. */
export function writeCant(frame: ViewFrame, out: Float32Array | number[], at: number): void {
  const sine = frame.eyeOffset && Math.sin(frame.eyeCantDeg * RADIANS_PER_DEGREE);
  out[at] = sine && sine * focalOf(frame);
  out[at + 1] = sine && sine / focalOf(frame);
}

/** How much further right than the head an eye sees the light at `at` of `projected`. 0 for a directional light. */
export function parallaxOf(frame: ViewFrame, at: number): number {
  const { projected, eyeOffset, projection } = frame;
  if (!eyeOffset || !projection[11] || projected[at + PROJECTED.distance] === Infinity) return 0;
  const cant = frame.eyeCantDeg * RADIANS_PER_DEGREE;
  const centre = at + PROJECTED.centre;
  const depth = projected[centre + 2] * frame.forward * Math.cos(cant) - projected[centre] * Math.sin(cant);
  return (-eyeOffset * focalOf(frame)) / Math.max(depth, Math.abs(eyeOffset));
}

const cant = [0, 0];

/** Moves a place from the head's axis to the eye's, or with a `way` of -1 back. */
function turn(frame: ViewFrame, place: Pair, way: number): void {
  writeCant(frame, cant, 0);
  const cosine = Math.sqrt(1 - cant[0] * cant[1]);
  const w = Math.max(cosine + place[0] * cant[1] * way, 1e-3);
  place[0] = (place[0] * cosine - cant[0] * way) / w;
  place[1] /= w;
}

/** Changes where an eye sees a light into where the head does, and returns that. */
export function toHead(frame: ViewFrame, place: Pair, parallax: number): Pair {
  turn(frame, place, -1);
  place[0] -= parallax;
  return place;
}

/** Changes where the head sees a part of a flare into where an eye does, and returns that. */
export function toEye(frame: ViewFrame, place: Pair, parallax: number): Pair {
  place[0] += parallax;
  turn(frame, place, 1);
  return place;
}

const source: Pair = [0, 0];

/** Where the head sees the light at `at` of `projected`. The next call reuses the result. */
export function sourceOf(frame: ViewFrame, at: number): Readonly<Pair> {
  source[0] = frame.projected[at + PROJECTED.ndc] - frame.centreX;
  source[1] = frame.projected[at + PROJECTED.ndc + 1] - frame.centreY;
  return frame.eyeOffset ? toHead(frame, source, parallaxOf(frame, at)) : source;
}
