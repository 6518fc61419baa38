import { TRACED_LENSES } from '../../planning/device.js';
import { lensJobs, planLenses } from '../../planning/lens/lens-jobs.js';
import { lensPluginFor, type TracedLensesOptions } from '../../planning/lens/options.js';
import { lensPass, lensPipelines } from '../lens/lens-pass.js';
import type { WebGPUPlugin } from '../renderer.js';

const extend = (maxLights: number): WebGPUPlugin['onWebGPU'] => ({
  chooseTraced: (gpu, view) => lensJobs(view.frame).choose(view, maxLights, gpu),
  draw(gpu, frame, renderer): void {
    if (!planLenses(gpu, frame)) return;
    lensPipelines(gpu);
    lensPass(gpu, frame).draw(gpu, frame, renderer.attachmentOf);
  },
});

const made: WebGPUPlugin[] = [];

/** A plugin that traces the ghosts of `lens` elements, for the brightest lights. `attachFlares` takes it too. */
export const tracedLenses = (options: TracedLensesOptions = {}): WebGPUPlugin =>
  lensPluginFor(made, options, (maxLights) => ({
    name: TRACED_LENSES,
    onWebGPU: extend(maxLights),
  }));
