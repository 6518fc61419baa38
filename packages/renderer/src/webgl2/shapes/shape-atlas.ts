import type { ViewFrame } from 'ecs-flare/internal';
import { LEVELS, outerCorners } from '../../planning/shape-cells.js';
import { type AtlasPainter, ShapeStore } from '../../planning/shape-store.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { bake } from './bake.js';

/** One world's shapes on WebGL2. */
export class ShapeAtlas extends ShapeStore<Gpu, WebGLTexture> {
  texture: WebGLTexture | null = null;
  readonly #scope: Scope;
  #framebuffer: WebGLFramebuffer | null = null;

  constructor(scope: Scope) {
    super(new DataTexture(scope));
    this.#scope = scope;
  }

  protected start(gpu: Gpu): AtlasPainter {
    const { gl } = gpu;
    const scope = this.#scope;
    const texture = scope.texture(gl.RGB10_A2, this.size[0], this.size[1], gl.LINEAR, LEVELS);
    const framebuffer = scope.framebuffer(texture);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    return {
      paint: (cell, old) =>
        old
          ? gl.blitFramebuffer(...outerCorners(old), ...outerCorners(cell), gl.COLOR_BUFFER_BIT, gl.NEAREST)
          : bake(gpu, cell),
      finish: (): void => {
        scope.bindings.bindToWrite(texture);
        gl.generateMipmap(gl.TEXTURE_2D);
        scope.free(this.texture);
        scope.free(this.#framebuffer);
        this.texture = texture;
        this.#framebuffer = framebuffer;
      },
    };
  }
}

const createShapeAtlas = (scope: Scope): ShapeAtlas => new ShapeAtlas(scope);

/** The atlas of a view's world, made on first use. */
export const shapeAtlas = (gpu: Gpu, frame: ViewFrame): ShapeAtlas =>
  gpu.scope.of(frame.sprites.owner).once(createShapeAtlas);
