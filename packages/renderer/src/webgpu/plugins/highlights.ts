import type { ViewFrame } from 'ecs-flare/internal';
import { HIGHLIGHTS } from '../../planning/device.js';
import type { HighlightsOptions } from '../../planning/highlights/options.js';
import { describeSearch } from '../../planning/highlights/search.js';
import { type HighlightSettings, highlightsPluginFor, type MadePlugins } from '../../planning/highlights/settings.js';
import { searchesOf } from '../../planning/highlights/view-search.js';
import type { Gpu } from '../gpu/gpu.js';
import { SearchPass } from '../highlights/search-pass.js';
import type { Encode, WebGPUFlareRenderer, WebGPUPlugin } from '../renderer.js';
import { bakeShapes, spritePass } from '../sprites/sprite-pass.js';

function extend(settings: HighlightSettings): WebGPUPlugin['onWebGPU'] {
  const passOf = searchesOf(SearchPass, settings);
  function draw(gpu: Gpu, frame: ViewFrame, renderer: WebGPUFlareRenderer): void {
    const { hasPicture, sprites } = passOf(gpu, frame);
    if (!hasPicture) return;
    bakeShapes(gpu, sprites.update(), renderer);
    spritePass(gpu, sprites.frame).draw(gpu, sprites.frame, renderer.attachmentOf(frame), renderer.reducedResolution);
  }
  const encode: Encode = (gpu, frame, _batch, target) => passOf(gpu, frame).search(gpu, frame, target);
  return { highlights: describeSearch(settings, { encode }), draw };
}

const made: MadePlugins<WebGPUPlugin> = /* @__PURE__ */ new WeakMap();

/** A plugin that finds what is bright in the scene's linear picture, and gives each a flare. `attachFlares` takes it too. */
export const highlights = (options: HighlightsOptions = {}): WebGPUPlugin =>
  highlightsPluginFor(made, options, (settings) => ({
    name: HIGHLIGHTS,
    onWebGPU: extend(settings),
  }));
