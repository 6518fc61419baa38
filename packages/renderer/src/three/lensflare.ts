import { Color, Object3D, type Texture } from 'three';
import type { DrawingDevice } from '../planning/device.js';
import { LensflareReader } from './lensflare-reader.js';

/** One picture of a `Lensflare`, as in three.js. */
export class LensflareElement {
  texture: Texture;
  /** Pixels of the target. Default 1. */
  size: number;
  /** 0 at the light, 0.5 at the view's centre, 1 opposite the light. Default 0. */
  distance: number;
  /** Default white. */
  color: Color;

  constructor(texture: Texture, size = 1, distance = 0, color: Color = new Color(0xffffff)) {
    this.texture = texture;
    this.size = size;
    this.distance = distance;
    this.color = color;
  }
}

/** Stands in for the `Lensflare` of three.js. It draws in a scene that `attachFlares` has been called on. */
export class Lensflare extends Object3D {
  /** Always true. */
  readonly isLensflare = true;
  override readonly type: string = 'Lensflare';
  /** @internal */
  readonly elements: LensflareElement[] = [];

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
    for (const { texture } of this.elements) texture.dispose();
  }
}
