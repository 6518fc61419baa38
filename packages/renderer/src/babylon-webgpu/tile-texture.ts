import type { Camera, RenderTargetWrapper, WebGPUEngine } from '@babylonjs/core';
import { powerOfTwo } from 'ecs-flare/internal';
import type { TileJobs } from '../adapter/engine-draws.js';
import type { DrawnTiles } from '../adapter/eye-pass.js';
import type { Reporter } from '../adapter/reporter.js';
import { type Drawn, drawTiles, type TileTarget } from '../babylon/draw-tiles.js';
import { deviceTextureOf } from '../babylon/internals.js';
import { darken } from '../planning/darken.js';
import { heightOf, SHORT_OF_FAR } from '../planning/engine-tile-list.js';
import { TILES_WIDTH } from '../planning/engine-tiles.js';
import { batchSubmits } from '../webgpu/sharing/batch-submits.js';
import { aimAt, aside, clearTiles, deviceOf, setBlend, untimed } from './internals.js';

/** The target of Babylon's that it draws engine tiles into. */
export class TileRenderTarget {
  #target: RenderTargetWrapper | null = null;

  constructor(readonly engine: WebGPUEngine) {}

  #reserve(rows: number): RenderTargetWrapper {
    if (this.#target && this.#target.height >= rows) return this.#target;
    this.dispose();
    this.#target = this.engine.createRenderTargetTexture(
      { width: TILES_WIDTH, height: powerOfTwo(rows) },
      { generateDepthBuffer: true, generateStencilBuffer: true, label: 'ecs-flare' },
    );
    return this.#target;
  }

  /** Call it inside a camera's draw phase, once the scene is submitted. */
  draw(eye: Camera, engineTiles: TileJobs<Drawn>, reporter: Reporter): DrawnTiles {
    const { engine } = this;
    const wrapper = this.#reserve(heightOf(engineTiles));
    const target: TileTarget = {
      enter: ({ viewport, area }) => aimAt(engine, viewport, area),
      darken: (paint, stated) => setBlend(engine, darken(paint, stated), stated.passes),
    };
    let isComplete = true;
    const drawAll = (): void =>
      aside(engine, wrapper, () => {
        clearTiles(engine, SHORT_OF_FAR);
        isComplete = drawTiles(eye, engineTiles, target, reporter);
      });
    untimed(engine, () => batchSubmits(deviceOf(engine), drawAll));
    const texture = deviceTextureOf({ getInternalTexture: () => wrapper.texture }) as object;
    return { texture: { texture, width: wrapper.width, height: wrapper.height }, isComplete };
  }

  dispose(): void {
    this.#target?.dispose();
    this.#target = null;
  }
}
