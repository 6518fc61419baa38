import type { DrawOptions } from '../adapter/attached-flares.js';
import type { ThreeFlares } from '../three/attach.js';
import { LinkedPass } from './linked-pass.js';

/**
 * Draws the flares at its place in the `EffectComposer` of pmndrs `postprocessing`, where they would else be drawn after
 * the last pass. Put it before a bloom that they are to feed, or before a pass that is to lie over them.
 */
export class FlarePass extends LinkedPass {
  /** Takes what `attachFlares` of `@ecs-flare/renderer/three` has returned. */
  constructor(flares: ThreeFlares, options: DrawOptions = {}) {
    super(options);
    this.link.bind(flares);
  }
}
