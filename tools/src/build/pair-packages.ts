import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workspaceRoot } from './bundle.js';

/** Adds a line after a built file's code, where it moves nothing that the source map knows. */
async function append(path: string, line: string): Promise<void> {
  const file = join(workspaceRoot, 'packages', path);
  await writeFile(file, (await readFile(file, 'utf8')).replace(/^\/\/# sourceMappingURL/m, `${line}\n$&`));
}

/**
 * The two packages share their shortened names, so a mix of two builds would fail in obscure ways. This makes it fail
 * when they are linked, on an import whose name says why. A bundle keeps nothing of it.
 */
export async function pairPackages(shortNames: Record<string, string>): Promise<void> {
  const hash = createHash('sha256').update(JSON.stringify(shortNames)).digest('hex').slice(0, 8);
  const name = `install_ecs_flare_and_its_renderer_from_one_build_${hash}`;
  await append('ecs-flare/dist/internal/index.js', `export const ${name} = true;`);
  await append('renderer/dist/renderer.js', `import { ${name} } from "ecs-flare/internal";`);
}
