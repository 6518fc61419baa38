import { lensPluginFor, type TracedLensesOptions } from '../planning/lens/options.js';
import { tracedLenses as onWebGL2 } from '../webgl2/plugins/traced-lenses.js';
import type { RendererPlugin } from '../webgl2/renderer.js';
import { tracedLenses as onWebGPU } from '../webgpu/plugins/traced-lenses.js';

const made: RendererPlugin[] = [];

/** `tracedLenses` for both back ends. */
export const tracedLenses = (options: TracedLensesOptions = {}): RendererPlugin =>
  lensPluginFor(made, options, () => ({ ...onWebGL2(options), ...onWebGPU(options) }));
