import type { FlareView } from 'ecs-flare';
import type { ViewFrame } from 'ecs-flare/internal';
import { TRACED_LENSES } from '../../planning/device.js';
import { lensJobs, planLenses } from '../../planning/lens/lens-jobs.js';
import { lensPluginFor, type TracedLensesOptions } from '../../planning/lens/options.js';
import type { Gpu } from '../gpu/gpu.js';
import { lensPass, lensPipelines } from '../lens/lens-pass.js';
import type { WebGPUFlareRenderer, WebGPUPlugin } from '../renderer.js';

function install(renderer: WebGPUFlareRenderer, maxLights: number): void {
  const { draw } = renderer;
  function drawAll(gpu: Gpu, frame: ViewFrame): void {
    draw(frame);
    if (!planLenses(gpu, frame)) return;
    lensPipelines(gpu);
    lensPass(gpu, frame).draw(gpu, frame, renderer.attachmentOf);
  }
  renderer.chooseTraced = (view: FlareView): void => lensJobs(view.frame).choose(view, maxLights, renderer.gpu);
  renderer.draw = (frame): void => renderer.within(drawAll, frame);
}

const made: WebGPUPlugin[] = [];

/** A plugin that traces the ghosts of `lens` elements, for the brightest lights. `attachFlares` takes it too. */
export const tracedLenses = (options: TracedLensesOptions = {}): WebGPUPlugin =>
  lensPluginFor(made, options, (maxLights) => ({
    name: TRACED_LENSES,
    installOnWebGPU: (renderer) => install(renderer, maxLights),
  }));
