import { Lensflare } from '../three/lensflare.js';

/** Stands in for the `LensflareMesh` of three.js. It draws in a scene that `attachFlares` has been called on. */
export class LensflareMesh extends Lensflare {
  /** Always true. */
  readonly isLensflareMesh = true;
  override readonly type: string = 'LensflareMesh';
}
