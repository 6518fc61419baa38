import type { Material, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { DrawOptions } from '../../adapter/attached-flares.js';
import type { ThreeFlares } from '../attach.js';
import { ComposerLink } from './composer-link.js';

/** The materials of three's own passes that encode for the display. */
const encodes = ({ name }: Material): boolean => name === 'OutputShader' || name === 'GammaCorrectionShader';

/**
 * Draws the flares at its place in three's `EffectComposer`, where they would else be drawn after the last pass. Put it
 * before a bloom that they are to feed, or before a pass that is to lie over them.
 */
export class FlarePass {
  /** Always true. */
  readonly isPass = true;
  /** False leaves the pass out, so that the flares are drawn after the last pass. Default true. */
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
    this.#link = new ComposerLink(encodes, options);
    this.#link.bind(flares);
  }

  /** Does nothing, since the pass has no buffer. */
  setSize(_width: number, _height: number): void {}

  /** Called by the composer. */
  render(renderer: WebGLRenderer, writeBuffer: WebGLRenderTarget, readBuffer: WebGLRenderTarget): void {
    const link = this.#link;
    const output = link.takeOutput();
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

  /** Frees the pass. */
  dispose(): void {
    this.#link.dispose();
  }
}
