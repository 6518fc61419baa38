import * as mat4 from '#mat4';
import { type Mat4, reject, type Vec3 } from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import type { Viewpoint } from '../geometry/light-grid.js';

const incoming = /* @__PURE__ */ new Float64Array(16);

/** Copies `incoming` into a matrix, and returns whether that changed it. */
function take(matrix: Float64Array): boolean {
  let same = 0;
  while (same < 16 && matrix[same] === incoming[same]) same++;
  if (same < 16) matrix.set(incoming);
  return same < 16;
}

/** The game's camera, as one view was last given it. */
export class ViewCamera implements Viewpoint {
  readonly matrix = new Float64Array(16);
  readonly inverse = new Float64Array(16);
  readonly projection = new Float64Array(16);
  state: 'unset' | 'broken' | 'sound' = 'unset';
  /** The tick at which it last got other values. */
  changedAt = 0;

  /** Copies the matrices. With `position`, the view matrix's translation is ignored. */
  set(viewMatrix: Mat4, projectionMatrix: Mat4, position?: Vec3): void {
    if (viewMatrix?.length !== 16) reject('viewMatrix', viewMatrix, '16 numbers');
    if (projectionMatrix?.length !== 16) reject('projectionMatrix', projectionMatrix, '16 numbers');
    if (position && position.length !== 3) reject('position', position, '3 numbers');
    const { matrix, inverse, projection: p } = this;
    incoming.set(viewMatrix);
    let isChanged = take(matrix);
    incoming.set(projectionMatrix);
    isChanged = take(p) || isChanged;
    let sum = mat4.invert(incoming, matrix) && p[0] * p[5] - p[1] * p[4] ? 0 : NaN;
    if (position) incoming.set(position, 12);
    if (take(inverse) || isChanged) this.changedAt = currentTick();
    for (let i = 0; i < 16; i++) sum += inverse[i] + p[i];
    this.state = Number.isFinite(sum) ? 'sound' : 'broken';
  }
}
