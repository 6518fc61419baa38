import { Pass } from 'postprocessing';
import type { Material, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { DrawOptions } from '../adapter/attached-flares.js';
import { ComposerLink } from '../three/composer/composer-link.js';

/** Whether a material is that of an `EffectPass` with a `ToneMappingEffect`. The pass prefixes each effect's defines. */
const toneMaps = ({ defines = {} }: Material): boolean =>
  Object.keys(defines).some((name) => name.endsWith('TONE_MAPPING_MODE'));

/** The pass for pmndrs `postprocessing`, before it is bound to any flares. That composer's buffers hold linear light. */
export class LinkedPass extends Pass {
  /** @internal */
  readonly link: ComposerLink;

  /** @internal */
  constructor(options: DrawOptions) {
    super('FlarePass');
    this.link = new ComposerLink(toneMaps, options);
  }

  /** Called by the composer. */
  override render(renderer: WebGLRenderer, input: WebGLRenderTarget, output: WebGLRenderTarget): void {
    const { link } = this;
    const isToneMapped = link.takeOutput() === 'srgb';
    this.needsSwap = false;
    if (this.renderToScreen) link.present(renderer, input, 'toScreen');
    else if (link.isActive && isToneMapped) {
      // Presets are tuned to add up as display values.
      link.copy(renderer, input, output, 'encode');
      link.draw(renderer, output, 'srgb');
      link.copy(renderer, output, input, 'decode');
    } else if (link.isActive) link.draw(renderer, input, 'linear');
  }

  /** Frees the pass. */
  override dispose(): void {
    this.link.dispose();
  }
}
