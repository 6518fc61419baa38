import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { workspaceRoot } from './bundle.js';

/** The export condition that TypeScript 5 matches. From 6 on, the DOM library has WebGPU. */
const BEFORE_WEBGPU = 'types@<6.0';

/**
 * The declarations that TypeScript 5 gets for each WebGPU entry, by their path under `packages/`: the usual ones, with
 * `@webgpu/types`. A later TypeScript must not load that package, whose names clash with its own.
 */
export function webgpuDeclarations(): Map<string, string> {
  const { exports } = JSON.parse(readFileSync(join(workspaceRoot, 'packages/renderer/package.json'), 'utf8'));
  const entries = Object.values<Record<string, string>>(exports).filter((entry) => entry[BEFORE_WEBGPU]);
  return new Map(
    entries.map((entry) => [
      posix.join('renderer', entry[BEFORE_WEBGPU]),
      `/// <reference types="@webgpu/types" />\nexport * from './${posix.basename(entry.default)}';\n`,
    ]),
  );
}
