import { Object3D } from 'three';
import type { DrawingDevice } from '../planning/device.js';
import type { LensflareElement } from './lensflare-element.js';
import { LensflareReader } from './lensflare-reader.js';
import { addStandIn } from './stand-ins.js';

/** Stands in for the `Lensflare` of three.js. It draws in a scene that `attachFlares` has been called on. */
export class Lensflare extends Object3D {
  /** Always true. */
  readonly isLensflare = true;
  /** `Lensflare`, as in three.js. */
  override readonly type: string = 'Lensflare';
  /** @internal */
  readonly elements: LensflareElement[] = [];

  /** Starts with no elements. Add it to a light or any object. */
  constructor() {
    super();
    addStandIn(this);
  }

  /** @internal The reader brings `createFlare`, so it comes with this class and not with `attachFlares`. */
  createReader(device: DrawingDevice): LensflareReader {
    return new LensflareReader(device);
  }

  /** Adds a picture. Its fields may be changed later. */
  addElement(element: LensflareElement): void {
    this.elements.push(element);
  }

  /** Disposes the elements' textures, as the original does. */
  override dispose(): void {
    for (const { texture } of this.elements) texture?.dispose();
  }
}
