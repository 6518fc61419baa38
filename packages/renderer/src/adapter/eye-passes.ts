import { createView, freeView } from 'ecs-flare';
import type { Drawable } from './engine-draws.js';
import { EyePass, type PassContext } from './eye-pass.js';

/** One pass for each eye, so that no camera disturbs another's fades. */
export class EyePasses<Node extends object, Camera extends object, Drawn extends Drawable> {
  /** A pass is freed after between one and two times this many frames without use. */
  keepFrames = 600;
  readonly #byEye = new Map<Camera, EyePass<Node, Drawn>>();
  #lastEye: Camera | null = null;

  /** Throws if the game's settings for views are wrong. */
  constructor(readonly context: PassContext<Node, Drawn>) {
    const { core } = context.sync;
    freeView(core, createView(core, context.overrides));
  }

  /** The eye whose pass was used last. */
  get lastEye(): Camera | null {
    return this.#lastEye;
  }

  /** The pass of an eye, made on first use. */
  use(eye: Camera): EyePass<Node, Drawn> {
    const pass = this.#byEye.get(eye) ?? new EyePass(this.context);
    this.#byEye.set(eye, pass);
    this.#lastEye = eye;
    pass.noteUse();
    return pass;
  }

  /** The passes of those of some eyes that have been rendered. Default: of all eyes. */
  of(eyes: Iterable<Camera> = this.#byEye.keys()): EyePass<Node, Drawn>[] {
    return [...eyes].flatMap((eye) => this.#byEye.get(eye) ?? []);
  }

  /** Frees the passes that have long been out of use. Call it in each frame. */
  evict(): void {
    const { frameNumber } = this.context.sync.core.clock;
    if (frameNumber % this.keepFrames) return;
    for (const [eye, pass] of this.#byEye) {
      if (pass.usedAt > frameNumber - this.keepFrames || eye === this.#lastEye) continue;
      pass.free();
      this.#byEye.delete(eye);
    }
  }

  /** Forgets every pass. The core frees their views. */
  dispose(): void {
    this.#byEye.clear();
    this.#lastEye = null;
  }
}
