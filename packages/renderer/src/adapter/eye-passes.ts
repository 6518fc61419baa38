import { createView, freeView, type ViewOptions } from 'ecs-flare';
import type { Drawable } from './engine-draws.js';
import { EyePass, type PassContext } from './eye-pass.js';

/** What an adapter reads from its engine for a view in each frame. */
export type ViewState = Omit<ViewOptions, 'target' | 'horizon' | 'skyDistance'>;

/** An eye's passes by their destination, and the one that the game means when it names the eye. */
interface OfEye<Pass> {
  readonly byDestination: Map<object | null, Pass>;
  main: Pass;
}

/** One pass for each eye and each destination that it is rendered to, so that no render disturbs another's fades. */
export class EyePasses<Node extends object, Camera extends object, Drawn extends Drawable> {
  /** The eye whose main pass was used last. */
  lastEye: Camera | null = null;
  /** While the screen is a headset, its eyes. They stand in for the game's camera. */
  headsetEyes: readonly Camera[] = [];
  /** A pass is freed after between one and two times this many frames without use. */
  keepFrames = 600;
  readonly #byEye = new Map<Camera, OfEye<EyePass<Node, Drawn>>>();

  /** Throws if the game's settings for views are wrong. */
  constructor(readonly context: PassContext<Node, Drawn>) {
    const { core } = context.sync;
    freeView(core, createView(core, context.overrides));
  }

  /** The pass of an eye for a destination, made on first use. Null is the screen. */
  use(eye: Camera, destination: object | null = null, isMain = true): EyePass<Node, Drawn> {
    const { context } = this;
    const known = this.#byEye.get(eye);
    const pass = known?.byDestination.get(destination) ?? new EyePass(context, !!(known && destination));
    const ofEye = known ?? { byDestination: new Map(), main: pass };
    this.#byEye.set(eye, ofEye);
    ofEye.byDestination.set(destination, pass);
    if (isMain) {
      ofEye.main = pass;
      this.lastEye = eye;
    }
    pass.usedAt = context.sync.core.clock.frameNumber;
    pass.configure(context.overrides, {});
    return pass;
  }

  /** A camera's own eyes, or those of the headset that has taken its place, or itself. Default: the last eye. */
  eyesOf(camera: Camera | null = this.lastEye): readonly Camera[] {
    const { headsetEyes } = this;
    if (!camera) return [];
    const { cameras, rigCameras } = camera as { cameras?: Camera[]; rigCameras?: Camera[] };
    const own = cameras ?? rigCameras;
    if (own?.length) return own;
    return headsetEyes.length && !headsetEyes.includes(camera) ? headsetEyes : [camera];
  }

  /** The main pass of each eye of a camera that has been rendered. */
  mainOf(camera?: Camera): EyePass<Node, Drawn>[] {
    return this.eyesOf(camera).flatMap((eye) => this.#byEye.get(eye)?.main ?? []);
  }

  /** Every pass of a camera and of its eyes. Default: of all cameras. */
  allOf(camera?: Camera): EyePass<Node, Drawn>[] {
    const eyes = camera ? new Set([camera, ...this.eyesOf(camera)]) : this.#byEye.keys();
    return [...eyes].flatMap((eye) => [...(this.#byEye.get(eye)?.byDestination.values() ?? [])]);
  }

  /** Frees the passes that have long been out of use. Call it in each frame. */
  evict(): void {
    const { core } = this.context.sync;
    const { frameNumber } = core.clock;
    if (frameNumber % this.keepFrames) return;
    for (const [eye, ofEye] of this.#byEye) {
      for (const [destination, pass] of ofEye.byDestination) {
        if (pass.usedAt > frameNumber - this.keepFrames || (eye === this.lastEye && pass === ofEye.main)) continue;
        freeView(core, pass.view);
        pass.progress = 'idle';
        ofEye.byDestination.delete(destination);
      }
      const left = [...ofEye.byDestination.values()];
      if (!left.length) this.#byEye.delete(eye);
      else if (!left.includes(ofEye.main)) ofEye.main = left[0];
    }
  }

  /** Forgets every pass. The core frees their views. */
  dispose(): void {
    this.#byEye.clear();
    this.lastEye = null;
  }
}
