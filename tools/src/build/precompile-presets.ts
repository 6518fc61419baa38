import * as presets from 'ecs-flare/presets';
import type { Plugin } from 'esbuild';

/** Far finer than a pixel or a step of colour, and shorter than the seventeen digits of a double. */
const DIGITS = 4;

function toCode(value: unknown): string {
  if (typeof value === 'number') return `${Number.isInteger(value) ? value : +value.toPrecision(DIGITS)}`;
  if (typeof value === 'string' || value === null) return JSON.stringify(value);
  if (typeof value === 'function') return value.name;
  if (value instanceof Float64Array) return `/* @__PURE__ */ new Float64Array(${toCode([...value])})`;
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`;
  return `{ ${Object.entries(value as object)
    .map(([key, field]) => `${key}: ${toCode(field)}`)
    .join(', ')} }`;
}

/** Writes the presets as what `createFlare` made of their definitions. */
export const precompilePresets: Plugin = {
  name: 'precompile-presets',
  setup(bundler): void {
    bundler.onLoad({ filter: /presets[\\/]index\.ts$/ }, () => ({
      contents: [
        "import { diffract } from '../sprites/diffraction.js';",
        "import { toFlare } from '../sprites/flare.js';",
        "import { respond } from '../sprites/responses.js';",
        ...Object.entries(presets).map(
          ([name, flare]) => `export const ${name} = /* @__PURE__ */ toFlare(${toCode(flare)});`,
        ),
      ].join('\n'),
    }));
  },
};
