import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The exit status of a program whose shared libraries are missing. */
const CANNOT_LOAD = 127;

/**
 * Unpacks the Chromium of `@sparticuz/chromium`, and returns its path. Where the system lacks libnss3, it also unpacks the
 * package's own copy, and points the programs that this process starts at that.
 */
export async function unpackBrowser(): Promise<string> {
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  if (spawnSync(path, ['--version']).status !== CANNOT_LOAD) return path;
  // The package only does this by itself on AWS Lambda.
  const root = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  const { inflate } = await import(pathToFileURL(join(root, 'build/esm/lambdafs.js')).href);
  const libraries = join(await inflate(join(root, 'bin/al2023.tar.br')), 'lib');
  process.env.LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, libraries].filter(Boolean).join(':');
  return path;
}
