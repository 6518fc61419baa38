import type { WebGPUEngine } from '@babylonjs/core';
import type { EyePass } from '../adapter/eye-pass.js';
import { type Attachment, resolvedOf } from '../webgpu/gpu/target.js';
import { beforeCanvasPass } from './internals.js';

/**
 * Lets flares be drawn on the resolved picture of a multisampled canvas, which spares loading its samples. Any later
 * pass of Babylon's on the canvas, such as a GUI's, resolves those over the flares. So the samples get the flares just
 * before such a pass, and at once while each frame has one.
 */
export class CanvasSamples {
  /** What `dispose` undoes on the engine. */
  readonly undo: (() => void)[];
  /** The flares of this frame that the samples lack. */
  #lacking: { pass: Pick<EyePass, 'configure' | 'draw'>; canvas: Attachment }[] = [];
  /** How this frame has gone since it began: whether flares were drawn, and then whether another pass came. */
  #state: 'noFlares' | 'drawn' | 'resolvedAgain' = 'noFlares';
  #wasResolvedAgain = false;

  constructor(engine: WebGPUEngine, attempt: (step: () => void) => void) {
    const endOfFrame = engine.onEndFrameObservable.add(() => {
      if (this.#state !== 'noFlares') this.#wasResolvedAgain = this.#state === 'resolvedAgain';
      this.#state = 'noFlares';
      this.#lacking = [];
    });
    this.undo = [() => endOfFrame.remove(), beforeCanvasPass(engine, () => attempt(() => this.#catchUp()))];
  }

  #catchUp(): void {
    if (this.#state === 'drawn') this.#state = 'resolvedAgain';
    for (const { pass, canvas } of this.#lacking.splice(0)) {
      pass.configure({ target: canvas });
      pass.draw();
    }
  }

  /** Draws a measured pass on the canvas. */
  draw(pass: Pick<EyePass, 'configure' | 'draw'>, canvas: Attachment): void {
    const usesSamples = !canvas.resolveTarget || this.#wasResolvedAgain;
    pass.configure({ target: usesSamples ? canvas : resolvedOf(canvas) });
    pass.draw();
    if (!usesSamples) this.#lacking.push({ pass, canvas });
    if (this.#state === 'noFlares') this.#state = 'drawn';
  }
}
