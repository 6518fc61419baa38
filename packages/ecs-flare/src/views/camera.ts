import * as mat4 from '#mat4';
import { type Mat4, reject, type Vec3 } from '../checks/arguments.js';
import type { Viewpoint } from '../geometry/light-grid.js';

/** The game's camera, as one view was last given it. */
export class ViewCamera implements Viewpoint {
  readonly matrix = new Float64Array(16);
  readonly inverse = new Float64Array(16);
  readonly projection = new Float64Array(16);
  state: 'unset' | 'broken' | 'sound' = 'unset';

  /** Copies the matrices. With `position`, the view matrix's translation is ignored. */
  set(viewMatrix: Mat4, projectionMatrix: Mat4, position?: Vec3): void {
    if (viewMatrix?.length !== 16) reject('viewMatrix', viewMatrix, '16 numbers');
    if (projectionMatrix?.length !== 16) reject('projectionMatrix', projectionMatrix, '16 numbers');
    if (position && position.length !== 3) reject('position', position, '3 numbers');
    const { matrix, inverse, projection: p } = this;
    matrix.set(viewMatrix);
    p.set(projectionMatrix);
    let sum = mat4.invert(inverse, matrix) && p[0] * p[5] - p[1] * p[4] ? 0 : NaN;
    if (position) inverse.set(position, 12);
    for (let i = 0; i < 16; i++) sum += inverse[i] + p[i];
    this.state = Number.isFinite(sum) ? 'sound' : 'broken';
  }
}
