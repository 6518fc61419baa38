import type { Camera, RenderTargetWrapper, WebGPUEngine } from '@babylonjs/core';
import { powerOfTwo } from 'ecs-flare/internal';
import { type CoverTarget, type Drawn, drawCovers } from '../babylon/draw-covers.js';
import { deviceTextureOf } from '../babylon/internals.js';
import type { Covers } from '../hosts/engine-draws.js';
import type { HostFrames } from '../hosts/host-frames.js';
import { type DrawnCovers, heightOf, SHORT_OF_FAR } from '../planning/cover-list.js';
import { COVERS_WIDTH } from '../planning/covers.js';
import { darken } from '../planning/darken.js';
import { aimAt, aside, clearCovers, setBlend } from './internals.js';

/** The target of Babylon's that it draws covers into. */
export class CoverTexture {
  #target: RenderTargetWrapper | null = null;

  constructor(readonly engine: WebGPUEngine) {}

  #reserve(rows: number): RenderTargetWrapper {
    if (this.#target && this.#target.height >= rows) return this.#target;
    this.dispose();
    this.#target = this.engine.createRenderTargetTexture(
      { width: COVERS_WIDTH, height: powerOfTwo(rows) },
      { generateDepthBuffer: true, generateStencilBuffer: true, label: 'ecs-flare' },
    );
    return this.#target;
  }

  /** Call it inside a camera's draw phase, once the scene is submitted. */
  draw(
    eye: Camera,
    covers: Covers<Drawn>,
    frames: Pick<HostFrames<object, Camera, Drawn>, 'reporter' | 'isWaiting'>,
  ): DrawnCovers<object> {
    const { engine } = this;
    const wrapper = this.#reserve(heightOf(covers));
    const target: CoverTarget = {
      enter: ({ viewport, area }) => aimAt(engine, viewport, area),
      darken: (paint, stated) => setBlend(engine, darken(paint, stated), stated.passes),
    };
    aside(engine, wrapper, () => {
      clearCovers(engine, SHORT_OF_FAR);
      if (!drawCovers(eye, covers, target, frames.reporter)) frames.isWaiting = true;
    });
    return {
      texture: deviceTextureOf({ getInternalTexture: () => wrapper.texture }) as object,
      width: wrapper.width,
      height: wrapper.height,
    };
  }

  dispose(): void {
    this.#target?.dispose();
    this.#target = null;
  }
}
