import { checkOptions, integerIn } from 'ecs-flare/internal';

/** Options of `tracedLenses`. */
export interface TracedLensesOptions {
  /** The most lights in a view whose lens is traced, 0 to 16. The others fade to their sprites. Default 2. */
  maxLights?: number;
}

/** The plugin for some options. Equal options give the same one, so that React sees no change in a prop. */
export function lensPluginFor<Plugin>(
  made: Plugin[],
  options: TracedLensesOptions,
  create: (maxLights: number) => Plugin,
): Plugin {
  checkOptions('tracedLenses', options, { maxLights: integerIn(0, 16) });
  const { maxLights = 2 } = options;
  made[maxLights] ??= create(maxLights);
  return made[maxLights];
}
