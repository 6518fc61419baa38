import * as mat4 from '#mat4';
import { type Mat4, reject, type Vec3 } from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import type { Viewpoint } from '../geometry/light-grid.js';
import { holdsPose, splitProjection } from '../geometry/split-projection.js';

const incoming = /* @__PURE__ */ new Float64Array(16);
const pose = /* @__PURE__ */ new Float64Array(16);

/** Copies `incoming` into a matrix, and returns whether that changed it. */
function takeIncoming(matrix: Float64Array): boolean {
  let same = 0;
  while (same < 16 && matrix[same] === incoming[same]) same++;
  if (same < 16) matrix.set(incoming);
  return same < 16;
}

/** The game's camera, as one view was last given it. */
export class ViewCamera implements Viewpoint {
  /** From the world to the eye's space, back again, and from there to clip space. */
  readonly matrix = new Float64Array(16);
  readonly inverse = new Float64Array(16);
  readonly projection = new Float64Array(16);
  /** The inverse of the game's own view matrix. It differs from `inverse` if the game's projection holds a pose. */
  readonly gameInverse = new Float64Array(16);
  state: 'unset' | 'broken' | 'sound' = 'unset';
  /** The tick at which it last got other values. */
  changedAt = 0;
  readonly #gameMatrix = new Float64Array(16);
  readonly #gameProjection = new Float64Array(16);

  /** Copies the matrices. With `position`, the view matrix's translation is ignored. */
  set(viewMatrix: Mat4, projectionMatrix: Mat4, position?: Vec3): void {
    if (viewMatrix?.length !== 16) reject('viewMatrix', viewMatrix, '16 numbers');
    if (projectionMatrix?.length !== 16) reject('projectionMatrix', projectionMatrix, '16 numbers');
    if (position && position.length !== 3) reject('position', position, '3 numbers');
    incoming.set(projectionMatrix);
    const hasNewProjection = takeIncoming(this.#gameProjection);
    incoming.set(viewMatrix);
    const hasNewMatrix = takeIncoming(this.#gameMatrix);
    const isInvertible = !!mat4.invert(incoming, this.#gameMatrix);
    if (position) incoming.set(position, 12);
    const hasNewInverse = takeIncoming(this.gameInverse);
    if (!hasNewProjection && !hasNewMatrix && !hasNewInverse && this.state !== 'unset') return;
    this.changedAt = currentTick();
    this.#findEyeSpace();
    this.state = isInvertible && this.#isSound() ? 'sound' : 'broken';
  }

  #findEyeSpace(): void {
    const { matrix, inverse, projection } = this;
    matrix.set(this.#gameMatrix);
    inverse.set(this.gameInverse);
    projection.set(this.#gameProjection);
    if (!holdsPose(projection)) return;
    splitProjection(projection, pose);
    mat4.multiply(inverse, inverse, pose);
    mat4.invert(matrix, inverse);
  }

  /** Whether the matrices are finite, and the picture has an area. */
  #isSound(): boolean {
    const { inverse, projection } = this;
    let sum = 0;
    for (let i = 0; i < 16; i++) sum += inverse[i] + projection[i];
    return Number.isFinite(sum) && projection[0] * projection[5] !== 0;
  }
}
