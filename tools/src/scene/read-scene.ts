import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { type FlareDefinition, MAX_FLARE_FILE_BYTES, parseFlare } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import { reject } from 'ecs-flare/internal';
import { MAX_SCENE_BYTES, parseScene } from './parse-scene.js';
import type { Scene, SceneFlares } from './scene.js';

/** An error's message without the package's name before it. */
export const causeOf = (error: unknown): string => (error as Error).message.replace(/^ecs-flare: /, '');

/** A file's bytes. One that is too large is refused unread. */
export async function readLimited(path: string, maxBytes: number): Promise<Uint8Array> {
  const info = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(error.code === 'ENOENT' ? 'there is no such file.' : error.message);
  });
  if (!info.isFile()) throw new Error('it is not a regular file.');
  if (info.size > maxBytes) reject("the file's size", info.size, `at most ${maxBytes} bytes`);
  return readFile(path);
}

/** Puts a flare's image files into it as data URLs. One that cannot be read is left for the renderer to report. */
async function embedImages(flare: FlareDefinition, folder: string): Promise<FlareDefinition> {
  for (const part of [flare.dirt, ...flare.elements] as ({ image?: string } | undefined)[]) {
    if (!part?.image || /^(data|https?):/.test(part.image)) continue;
    const type = extname(part.image) === '.svg' ? 'svg+xml' : 'png';
    const bytes = await readLimited(resolve(folder, part.image), 5.9e6).catch(() => null);
    if (bytes) part.image = `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
  }
  return flare;
}

/** A preset by name, or else a flare file, looked for in each of `folders`. `field` is where the name came from. */
export async function readFlare(name: string, folders: string[], field: string): Promise<FlareDefinition> {
  const preset = new Map(Object.entries(presets)).get(name);
  if (preset) return preset;
  const path = folders.map((folder) => resolve(folder, name)).find(existsSync);
  if (!path) reject(field, name, `the path of a flare file, or one of ${Object.keys(presets).join(', ')}`);
  try {
    return await embedImages(parseFlare(await readLimited(path, MAX_FLARE_FILE_BYTES)), dirname(path));
  } catch (error) {
    throw new Error(`${field}: ${name}: ${causeOf(error)}`);
  }
}

/** Reads a scene file and the flares that it names. Their paths are taken from its folder, then from `cwd`. */
export async function readScene(path: string, cwd: string): Promise<{ scene: Scene; flares: SceneFlares }> {
  const scene = parseScene(await readLimited(path, MAX_SCENE_BYTES));
  const flares: SceneFlares = Object.create(null);
  for (const [i, { flare = 'classic' }] of scene.lights.entries()) {
    flares[flare] ??= await readFlare(flare, [dirname(path), cwd], `lights[${i}].flare`);
  }
  return { scene, flares };
}
