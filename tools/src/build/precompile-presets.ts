import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as presets from 'ecs-flare/presets';
import type { Plugin } from 'esbuild';
import { plainCurves } from '../../../packages/ecs-flare/src/flare/plain-curves.js';
import { listSources } from './program.js';

/** Far finer than a pixel or a step of colour, and shorter than the seventeen digits of a double. */
const DIGITS = 4;

/** A value as code; a lens keeps all its digits. The name of each function in it is added to `functions`. */
function toCode(value: unknown, functions: Set<string>): string {
  const inner = (part: unknown): string => toCode(part, functions);
  if (typeof value === 'number') return `${Number.isInteger(value) ? value : +value.toPrecision(DIGITS)}`;
  if (typeof value === 'string' || value === null) return JSON.stringify(value);
  if (typeof value === 'function') {
    functions.add(value.name);
    return value.name;
  }
  if (isDeepStrictEqual(value, plainCurves())) {
    functions.add(plainCurves.name);
    return `/* @__PURE__ */ ${plainCurves.name}()`;
  }
  if (value instanceof Float64Array) return `/* @__PURE__ */ new Float64Array(${inner([...value])})`;
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  return `{ ${Object.entries(value as object)
    .map(([key, field]) => `${key}: ${key === 'lens' ? JSON.stringify(field) : inner(field)}`)
    .join(', ')} }`;
}

/** The line by which `importer` imports a function from the one module of the core that declares it. */
function importOf(name: string, importer: string): string {
  const declaration = new RegExp(`^export (function|const) ${name}\\b`, 'm');
  const found = listSources(['ecs-flare']).filter((path) => declaration.test(readFileSync(path, 'utf8')));
  if (found.length !== 1) {
    throw new Error(`The presets use "${name}", so one module of the core must export it, but ${found.length} do.`);
  }
  const path = relative(dirname(importer), found[0]).replaceAll('\\', '/').replace(/\.ts$/, '.js');
  return `import { ${name} } from '${path.startsWith('.') ? path : `./${path}`}';`;
}

/** Writes the presets as what `createFlare` made of their definitions, which keeps the validator out of a bundle. */
export const precompilePresets: Plugin = {
  name: 'precompile-presets',
  setup(bundler): void {
    bundler.onLoad({ filter: /presets[\\/]index\.ts$/ }, ({ path }) => {
      const functions = new Set(['namePreset', 'toFlare']);
      const exports = Object.entries(presets).map(
        ([name, flare]) =>
          `export const ${name} = /* @__PURE__ */ namePreset(/* @__PURE__ */ toFlare(${toCode(flare, functions)}));`,
      );
      return { contents: [...[...functions].map((name) => importOf(name, path)), ...exports].join('\n') };
    });
  },
};
