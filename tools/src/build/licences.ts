import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workspaceRoot } from './bundle.js';

const LICENCE_FILES = {
  '@exodus/bytes': 'LICENSE',
  bitecs: 'LICENSE',
  'gl-matrix': 'LICENSE.md',
  'twgl.js': 'LICENSE.md',
};

/** Writes the licences of the libraries whose code the renderer's `dist` folder holds. */
export async function writeLicences(): Promise<void> {
  const sections = Object.entries(LICENCE_FILES).map(
    async ([name, file]) =>
      `==== ${name}\n\n${await readFile(join(workspaceRoot, 'node_modules', name, file), 'utf8')}`,
  );
  await writeFile(join(workspaceRoot, 'packages/renderer/dist/LICENSES.txt'), (await Promise.all(sections)).join('\n'));
}
