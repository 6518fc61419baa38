import type { ViewFrame } from 'ecs-flare/internal';
import { LEVELS, outerCorners } from '../../planning/shape-cells.js';
import { type AtlasPainter, ShapeStore } from '../../planning/shape-store.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope, Texture } from '../gpu/scope.js';
import { ATLAS_FORMAT, bake } from './bake.js';
import { makeMipmaps } from './mipmaps.js';

/** One world's shapes on WebGPU. */
export class ShapeAtlas extends ShapeStore<Gpu, Texture> {
  texture!: Texture;

  constructor(readonly scope: Scope) {
    super(new DataTexture(scope));
  }

  protected start(gpu: Gpu): AtlasPainter {
    const made = this.scope.texture(ATLAS_FORMAT, this.size[0], this.size[1], LEVELS);
    const firstLevel = made.texture.createView({ mipLevelCount: 1 });
    return {
      paint: (cell, old): void => {
        if (!old) {
          bake(gpu, firstLevel, cell);
          return;
        }
        const [left, bottom, right, top] = outerCorners(old);
        const to = { texture: made.texture, origin: outerCorners(cell).slice(0, 2) };
        gpu.encoder.copyTextureToTexture({ texture: this.texture.texture, origin: [left, bottom] }, to, [
          right - left,
          top - bottom,
        ]);
      },
      finish: (): void => {
        makeMipmaps(gpu, made.texture);
        this.scope.free(this.texture?.texture);
        this.texture = made;
      },
    };
  }
}

const createShapeAtlas = (scope: Scope): ShapeAtlas => new ShapeAtlas(scope);

/** The atlas of a view's world, made on first use. */
export const shapeAtlas = (gpu: Gpu, frame: ViewFrame): ShapeAtlas =>
  gpu.scope.of(frame.sprites.owner).once(createShapeAtlas);
