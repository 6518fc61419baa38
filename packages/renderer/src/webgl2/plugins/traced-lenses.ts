import { TRACED_LENSES } from '../../planning/device.js';
import { lensJobs } from '../../planning/lens/lens-jobs.js';
import { lensPluginFor, type TracedLensesOptions } from '../../planning/lens/options.js';
import { lensPass } from '../lens/lens-pass.js';
import type { RendererPlugin, WebGL2Extension } from '../renderer.js';

const extend = (maxLights: number): WebGL2Extension => ({
  // Ghosts are summed in half floats. The rare GPU that cannot draw into those keeps the sprites.
  chooseTraced: (gpu, view) => lensJobs(view.frame).choose(view, maxLights, gpu?.hasHalfFloats ? gpu : null),
  stage: (gpu, frame) => lensPass(gpu, frame).stage(gpu, frame),
  draw(gpu, frame): void {
    if (frame.lightCount) lensPass(gpu, frame).draw(gpu, frame);
  },
});

const made: RendererPlugin[] = [];

/** A plugin that traces the ghosts of `lens` elements, for the brightest lights. `attachFlares` takes it too. */
export const tracedLenses = (options: TracedLensesOptions = {}): RendererPlugin =>
  lensPluginFor(made, options, (maxLights) => ({
    name: TRACED_LENSES,
    onWebGL2: extend(maxLights),
  }));
