import type { ViewFrame } from 'ecs-flare/internal';
import { HIGHLIGHTS } from '../../planning/device.js';
import type { HighlightsOptions } from '../../planning/highlights/options.js';
import { describeSearch } from '../../planning/highlights/search.js';
import { type HighlightSettings, highlightsPluginFor, type MadePlugins } from '../../planning/highlights/settings.js';
import { searchesOf } from '../../planning/highlights/view-search.js';
import type { Gpu } from '../gpu/gpu.js';
import { SearchPass } from '../highlights/search-pass.js';
import type { FlareRenderer, RendererPlugin, WebGL2Extension } from '../renderer.js';
import { spritePass } from '../sprites/sprite-pass.js';

function extend(settings: HighlightSettings): WebGL2Extension {
  const passOf = searchesOf(SearchPass, settings);
  const measure = (gpu: Gpu, frame: ViewFrame): void => passOf(gpu, frame).search(gpu, frame);
  function stage(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void {
    const { hasPicture, sprites } = passOf(gpu, frame);
    if (hasPicture) spritePass(gpu, sprites.frame).stage(gpu, sprites.update(), device, device.reducedResolution);
  }
  function draw(gpu: Gpu, frame: ViewFrame, device: FlareRenderer): void {
    const { hasPicture, sprites } = passOf(gpu, frame);
    if (!hasPicture) return;
    const pass = spritePass(gpu, sprites.frame);
    if (!pass.isStaged) stage(gpu, frame, device);
    pass.draw(gpu, sprites.frame);
  }
  const spriteFrameOf = (gpu: Gpu, frame: ViewFrame): ViewFrame => passOf(gpu, frame).sprites.frame;
  return { highlights: describeSearch(settings, { measure }), spriteFrameOf, stage, draw };
}

const made: MadePlugins<RendererPlugin> = /* @__PURE__ */ new WeakMap();

/** A plugin that finds what is bright in the scene's linear picture, and gives each a flare. `attachFlares` takes it too. */
export const highlights = (options: HighlightsOptions = {}): RendererPlugin =>
  highlightsPluginFor(made, options, (settings) => ({
    name: HIGHLIGHTS,
    onWebGL2: extend(settings),
  }));
