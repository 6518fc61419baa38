import {
  computeSunCameras,
  cullOccluders,
  emitSprites,
  type Flares,
  type FlareView,
  queuePasses,
  resetFades,
  selectLights,
} from 'ecs-flare';
import type { ViewFrame } from 'ecs-flare/internal';
import type { DrawingDevice } from './device.js';

/** The steps of a rehearsal that differ between a plain game and an engine. */
export interface Rehearsal {
  /** Runs the view's systems up to `queuePasses`. */
  plan(): FlareView;
  /** Runs calls of the device, and leaves the game as its next frame expects. */
  borrow(work: () => void): void;
}

/** The rehearsal of a game that has no engine. */
export const plainRehearsal = (flares: Flares, view: FlareView): Rehearsal => ({
  plan(): FlareView {
    for (const system of [selectLights, computeSunCameras, cullOccluders, queuePasses]) system(flares, view);
    return view;
  },
  borrow: (work) => work(),
});

/** Plans a frame that is not to count, and hands it to `step`. */
export function tryFrame(flares: Flares, { plan, borrow }: Rehearsal, step: (frame: ViewFrame) => void): void {
  const view = plan();
  emitSprites(flares, view);
  borrow(() => step(view.frame));
  // The first real frame must not fade from here, nor reuse a result that was never drawn.
  resetFades(view);
}

/** Measures a frame, and draws it into another target than its own. Highlights are searched for in `colors`, a float texture. */
export function drawInto(device: DrawingDevice, frame: ViewFrame, aside: object, colors: object): void {
  const { target, colorTexture, passes } = frame;
  // There is no scene yet for a screen-space method to read.
  const kept = passes
    .slice(0, frame.passCount)
    .filter((pass) => pass.kind !== 'screen' || pass === frame.highlights?.pass);
  passes.splice(0, kept.length, ...kept);
  frame.passCount = kept.length;
  frame.target = aside;
  frame.colorTexture = colors;
  try {
    device.measure(frame);
    device.stage(frame);
    device.draw(frame);
  } finally {
    frame.target = target;
    frame.colorTexture = colorTexture;
  }
}
