// Runs a script of the workspace on a machine that has only Node and npm: it installs first if it must.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.9';
const root = new URL('..', import.meta.url);
const stampFile = new URL('node_modules/.installed-lock', root);
const stamp = createHash('sha256')
  .update(readFileSync(new URL('pnpm-lock.yaml', root)))
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  const install = `npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`;
  // Its output goes to standard error, because standard output may be a command's JSON.
  const { status } = spawnSync(install, { cwd: fileURLToPath(root), shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`Installing failed: ${install}`);
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}

const [script] = process.argv.splice(2, 1);
if (script) {
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: fileURLToPath(new URL('tsconfig.base.json', root)) });
  await import(new URL(`tools/src/${script}.ts`, root).href);
}
