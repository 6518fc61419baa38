import type { HighlightsOptions } from '../planning/highlights/options.js';
import { highlightsPluginFor, type MadePlugins } from '../planning/highlights/settings.js';
import { highlights as onWebGL2 } from '../webgl2/plugins/highlights.js';
import type { RendererPlugin } from '../webgl2/renderer.js';
import { highlights as onWebGPU } from '../webgpu/plugins/highlights.js';

const made: MadePlugins<RendererPlugin> = /* @__PURE__ */ new WeakMap();

/** `highlights` for both back ends. */
export const highlights = (options: HighlightsOptions = {}): RendererPlugin =>
  highlightsPluginFor(made, options, () => ({ ...onWebGL2(options), ...onWebGPU(options) }));
