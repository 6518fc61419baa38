// Tells a sky dome or a sky box from a room, by its shape, its size and where the eye is in it.
import type { Mat4 } from 'ecs-flare';
import { determinantOf, SPHERE } from 'ecs-flare/internal';
import { type Extent, shapeOf } from './spheres.js';

/** A ball or a cube that is wider than this, in world units, is too large for a room. */
const MAX_ROOM_WIDTH = 100;

/** A mesh as the eye finds it. */
export interface Shell extends Extent {
  /** The eye in the mesh's own space, from the centre of its box. */
  eye: number[];
  /** The sides of its box, in world units. */
  widths: number[];
}

const columns = /* @__PURE__ */ new Float64Array(12);

/** One coordinate of the eye in a mesh's own space, by Cramer's rule. It is not finite if the mesh is squashed flat. */
function localEyeAlong(axis: number, world: Mat4, eyeMatrix: Mat4): number {
  for (let i = 0; i < 12; i++) columns[i] = world[i];
  for (let i = 0; i < 3; i++) columns[axis * 4 + i] = eyeMatrix[12 + i] - world[12 + i];
  return determinantOf(columns) / determinantOf(world);
}

/** A mesh whose box holds the eye, or null. The eye may be a little outside, as it is at the open foot of a dome. */
export function shellAroundEye({ sphere, half }: Extent, world: Mat4, eyeMatrix: Mat4): Shell | null {
  const eye = [0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    eye[axis] = localEyeAlong(axis, world, eyeMatrix) - sphere[axis];
    if (!(Math.abs(eye[axis]) < half[axis] * 1.05)) return null;
  }
  const widths = half.map((size, i) => 2 * size * Math.hypot(world[i * 4], world[i * 4 + 1], world[i * 4 + 2]));
  return { sphere, half, eye, widths };
}

/** Whether an opaque shell is a sky. It `glows` if it needs no light, and `hasImage` if a texture or a shader colours it. */
export function isSkyShaped({ sphere, half, eye, widths }: Shell, glows: boolean, hasImage: boolean): boolean {
  const [least, middle, most] = [...half].sort((a, b) => a - b);
  const reach = sphere[SPHERE.radius];
  const isLarge = Math.min(...widths) > MAX_ROOM_WIDTH;
  const offCentre = Math.hypot(...eye);
  // An eye near the surface may stand in a planet's valley.
  if (shapeOf(least, reach) === 'ball') return (glows || isLarge) && offCentre < least * 0.8;
  if (!glows) return false;
  const isDome = reach < most * 1.2 && middle > most * 0.9 && least > most * 0.3;
  if (isDome) return offCentre ** 2 - eye[half.indexOf(least)] ** 2 < (most * 0.6) ** 2;
  const isCube = Math.min(...widths) > Math.max(...widths) * 0.999;
  return isCube && (hasImage || isLarge);
}
