import type { DrawOptions } from '../adapter/attached-flares.js';
import type { ThreeFlares } from '../three/attach.js';
import { LinkedPass } from './linked-pass.js';

/**
 * Draws the flares at its place in the `EffectComposer` of pmndrs `postprocessing`, and sets their `placement` to
 * `manual`. Put it after tone mapping, or before a bloom that the flares are to feed.
 */
export class FlarePass extends LinkedPass {
  /** Takes what `attachFlares` of `@ecs-flare/renderer/three` has returned. */
  constructor(flares: ThreeFlares, options: DrawOptions = {}) {
    super(options);
    this.link.bind(flares);
  }
}
