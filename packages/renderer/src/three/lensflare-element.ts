import { Color, type Texture } from 'three';

/** One picture of a `Lensflare`, as in three.js. */
export class LensflareElement {
  /** It may be set later. Until then the element is left out. */
  texture: Texture;
  /** Pixels of the target. Default 1. */
  size: number;
  /** 0 at the light, 0.5 at the view's centre, 1 opposite the light. Default 0. */
  distance: number;
  /** Default white. */
  color: Color;

  /** Each argument sets the field of its name. */
  constructor(texture?: Texture, size = 1, distance = 0, color: Color = new Color(0xffffff)) {
    this.texture = texture as Texture;
    this.size = size;
    this.distance = distance;
    this.color = color;
  }
}
