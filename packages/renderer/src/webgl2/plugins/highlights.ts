import type { ViewFrame } from 'ecs-flare/internal';
import { HIGHLIGHTS } from '../../planning/device.js';
import type { HighlightsOptions } from '../../planning/highlights/options.js';
import { describeSearch } from '../../planning/highlights/search.js';
import { type HighlightSettings, highlightsPluginFor, type MadePlugins } from '../../planning/highlights/settings.js';
import { searchesOf } from '../../planning/highlights/view-search.js';
import type { Gpu } from '../gpu/gpu.js';
import { SearchPass } from '../highlights/search-pass.js';
import type { FlareRenderer, RendererPlugin } from '../renderer.js';
import { spritePass } from '../sprites/sprite-pass.js';

function install(renderer: FlareRenderer, settings: HighlightSettings): void {
  const { stage, draw } = renderer;
  const passOf = searchesOf(SearchPass, settings);
  function stageAll(gpu: Gpu, frame: ViewFrame): void {
    // So that the highlights cost no second save of the state.
    gpu.isHeld = true;
    stage(frame);
    const { hasPicture, sprites } = passOf(gpu, frame);
    if (hasPicture) spritePass(gpu, sprites.frame).stage(gpu, sprites.update(), renderer, renderer.reducedResolution);
  }
  function drawAll(gpu: Gpu, frame: ViewFrame): void {
    gpu.isHeld = true;
    const { hasPicture, sprites } = passOf(gpu, frame);
    const pass = spritePass(gpu, sprites.frame);
    if (hasPicture && !pass.isStaged) renderer.stage(frame);
    draw(frame);
    if (hasPicture) pass.draw(gpu, sprites.frame);
  }
  const measure = (gpu: Gpu, frame: ViewFrame): void => passOf(gpu, frame).search(gpu, frame);
  renderer.highlights = describeSearch(settings, { measure });
  renderer.stage = (frame): void => renderer.within(stageAll, frame);
  renderer.draw = (frame): void => renderer.within(drawAll, frame);
}

const made: MadePlugins<RendererPlugin> = /* @__PURE__ */ new WeakMap();

/** A plugin that finds small bright spots in the scene's linear picture, and gives each a flare. `attachFlares` takes it too. */
export const highlights = (options: HighlightsOptions = {}): RendererPlugin =>
  highlightsPluginFor(made, options, (settings) => ({
    name: HIGHLIGHTS,
    install: (renderer) => install(renderer, settings),
  }));
