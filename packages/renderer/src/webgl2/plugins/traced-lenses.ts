import type { FlareView } from 'ecs-flare';
import type { ViewFrame } from 'ecs-flare/internal';
import { TRACED_LENSES } from '../../planning/device.js';
import { lensJobs } from '../../planning/lens/lens-jobs.js';
import { lensPluginFor, type TracedLensesOptions } from '../../planning/lens/options.js';
import type { Gpu } from '../gpu/gpu.js';
import { lensPass } from '../lens/lens-pass.js';
import type { FlareRenderer, RendererPlugin } from '../renderer.js';
import { spritePass } from '../sprites/sprite-pass.js';

function install(renderer: FlareRenderer, maxLights: number): void {
  const { stage, draw } = renderer;
  /** Holds the state from one pass to the next, so that a lens costs no second save of it. */
  const holding =
    (work: (gpu: Gpu, frame: ViewFrame) => void) =>
    (gpu: Gpu, frame: ViewFrame): void => {
      gpu.isHeld = true;
      work(gpu, frame);
    };
  const stageAll = holding((gpu, frame) => {
    stage(frame);
    lensPass(gpu, frame).stage(gpu, frame);
  });
  const drawAll = holding((gpu, frame) => {
    if (!spritePass(gpu, frame).isStaged) stageAll(gpu, frame);
    draw(frame);
    lensPass(gpu, frame).draw(gpu, frame);
  });
  // Ghosts are summed in half floats. The rare GPU that cannot draw into those keeps the sprites.
  renderer.chooseTraced = (view: FlareView): void =>
    lensJobs(view.frame).choose(view, maxLights, renderer.gpu?.hasHalfFloats ? renderer.gpu : null);
  renderer.stage = (frame): void => renderer.within(stageAll, frame);
  // With no light, another plugin may want no GL call at all.
  renderer.draw = (frame): void => (frame.lightCount ? renderer.within(drawAll, frame) : draw(frame));
}

const made: RendererPlugin[] = [];

/** A plugin that traces the ghosts of `lens` elements, for the brightest lights. `attachFlares` takes it too. */
export const tracedLenses = (options: TracedLensesOptions = {}): RendererPlugin =>
  lensPluginFor(made, options, (maxLights) => ({
    name: TRACED_LENSES,
    install: (renderer) => install(renderer, maxLights),
  }));
