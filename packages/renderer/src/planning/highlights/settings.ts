import type { Flare } from 'ecs-flare';
import { type CompiledFlare, checkOptions, integerIn, isFlare, numberIn } from 'ecs-flare/internal';
import { ROW_SLOTS } from '../fade-controls.js';
import { GLINT } from './glint.js';
import type { HighlightsOptions } from './options.js';

/** The options with their defaults. */
export type HighlightSettings = Required<HighlightsOptions> & { flare: CompiledFlare };

/** Plugins by their flare, and then by their other settings. */
export type MadePlugins<Plugin> = WeakMap<Flare, Record<string, Plugin>>;

/** The plugin for some options. Equal options give the same one, so that React sees no change in a prop. */
export function highlightsPluginFor<Plugin>(
  made: MadePlugins<Plugin>,
  options: HighlightsOptions,
  create: (settings: HighlightSettings) => Plugin,
): Plugin {
  checkOptions('highlights', options, {
    flare: isFlare,
    threshold: numberIn(1e-3, 6e4),
    maxCount: integerIn(1, ROW_SLOTS),
    intensity: numberIn(0, 1e4),
    fadeSeconds: numberIn(0, 60),
  });
  const { flare = GLINT, threshold = 4, maxCount = 16, intensity = 1, fadeSeconds = 0.25 } = options;
  const plugins = made.get(flare) ?? {};
  const key = [threshold, maxCount, intensity, fadeSeconds].join();
  made.set(flare, plugins);
  plugins[key] ??= create({ flare: flare as CompiledFlare, threshold, maxCount, intensity, fadeSeconds });
  return plugins[key];
}
