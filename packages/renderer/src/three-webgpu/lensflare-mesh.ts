import { Lensflare } from '../three/lensflare.js';

/** Stands in for the `LensflareMesh` of three.js. It draws in a scene that `attachFlares` has been called on. */
export class LensflareMesh extends Lensflare {
  /** Always true. */
  readonly isLensflareMesh = true;
  /** `LensflareMesh`, as in three.js. */
  override readonly type: string = 'LensflareMesh';
}
