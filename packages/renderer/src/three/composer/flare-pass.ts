import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import type { DrawOptions } from '../../adapter/attached-flares.js';
import type { ThreeFlares } from '../attach.js';
import { ComposerLink } from './composer-link.js';

/** The shaders that encode for the display: `OutputPass`, `GammaCorrectionShader`, and a game's own with that power. */
const ENCODING = /sRGBTransferOETF|LinearTosRGB|\b1\.?0*\s*\/\s*2\.[24]|0\.454/;

/**
 * Draws the flares at its place in three's `EffectComposer`, and sets their `placement` to `manual`. Put it after
 * `OutputPass`, or before a bloom that the flares are to feed.
 */
export class FlarePass {
  /** Always true. */
  readonly isPass = true;
  /** False leaves the pass out, and with it the flares. Default true. */
  enabled = true;
  /** Set in each frame, for the composer. */
  needsSwap = false;
  /** Not used, since the pass never clears. */
  clear = false;
  /** Set by the composer for its last pass. */
  renderToScreen = false;
  readonly #link: ComposerLink;

  /** Takes what `attachFlares` of `@ecs-flare/renderer/three` has returned. */
  constructor(flares: ThreeFlares, options: DrawOptions = {}) {
    this.#link = new ComposerLink(ENCODING, options);
    this.#link.bind(flares);
  }

  /** Does nothing, since the pass has no buffer. */
  setSize(_width: number, _height: number): void {}

  /** Called by the composer. */
  render(renderer: WebGLRenderer, writeBuffer: WebGLRenderTarget, readBuffer: WebGLRenderTarget): void {
    const link = this.#link;
    const output = link.options.output ?? (link.isFinished ? 'srgb' : 'linear');
    link.isFinished = false;
    this.needsSwap = false;
    if (this.renderToScreen) {
      // Without this pass, the one before would have gone to the screen through three's own output step.
      link.present(renderer, readBuffer, output === 'srgb' ? 'none' : 'toneMapToScreen');
    } else if (link.isActive) {
      link.draw(renderer, readBuffer, output);
      // A bloom blends into the samples, and would resolve them over the flares.
      this.needsSwap = readBuffer.samples > 0;
      if (this.needsSwap) link.copy(renderer, readBuffer, writeBuffer, 'none');
    }
  }

  /** Frees the pass, and gives the flares back the placement that they had. */
  dispose(): void {
    this.#link.dispose();
  }
}
