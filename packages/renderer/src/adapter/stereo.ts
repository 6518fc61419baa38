import type { Mat4, ViewOptions } from 'ecs-flare';

type EyeState = Required<Pick<ViewOptions, 'eyeOffset' | 'eyeCantDeg'>>;

/** The settings of a view that is no eye of a stereo pair. */
export const NO_EYE: EyeState = { eyeOffset: 0, eyeCantDeg: 0 };

/** The cosine of the most that two eyes turn apart, and of the most that the line between them is off their right. */
const MOST_TURNED = 0.7;
const MOST_ASKEW = 0.99;

/** So that the noise of a head's movement does not count as a new setting. */
const round = (value: number, steps: number): number => Math.round(value * steps) / steps;

/**
 * Where a camera sits in a head, from its view matrix and the other eye's matrix in the world. `forward` is the sign of z
 * before it. Cameras that are not side by side, or are more than `mostApart` view units apart, are no pair.
 */
export function readEye(view: Mat4, other: Mat4, forward: number, mostApart = Infinity): EyeState {
  const inView = (row: number, column: number): number =>
    view[row] * other[column] + view[4 + row] * other[column + 1] + view[8 + row] * other[column + 2];
  const x = inView(0, 12) + view[12];
  const z = inView(2, 12) + view[14];
  const apart = Math.hypot(x, inView(1, 12) + view[13], z);
  // The head's right lies halfway between those of the eyes.
  const cant = Math.atan2(inView(2, 0) * forward, inView(0, 0)) / 2;
  const along = x * Math.cos(cant) + z * forward * Math.sin(cant);
  const isAligned = inView(0, 0) > MOST_TURNED && inView(1, 4) > MOST_ASKEW;
  if (!(isAligned && Math.abs(along) > apart * MOST_ASKEW && apart <= mostApart)) return NO_EYE;
  const eyeOffset = round(-along / 2, 1e5);
  return !eyeOffset ? NO_EYE : { eyeOffset, eyeCantDeg: round((cant * 180) / Math.PI, 100) };
}
