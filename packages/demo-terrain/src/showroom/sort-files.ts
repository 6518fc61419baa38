import { readGltfHeader } from '../examples/gltf-header.js';
import type { PanoramaFormat } from './load-panorama.js';

/** What the showroom takes a file for. A flare file is the inspector's. */
export type FileKind = PanoramaFormat | 'model' | 'flare' | 'unknown';

/** For each kind, how its files start and how their names end. */
const SIGNS: [kind: FileKind, start: RegExp | null, name: RegExp][] = [
  ['model', /^glTF/, /\.gl(b|tf)$/i],
  ['hdr', /^#\?/, /\.hdr$/i],
  ['exr', /^v\/1/, /\.exr$/i],
  ['image', /^(.PNG|\xff\xd8\xff|RIFF....WEBP)/s, /\.(jpe?g|png|webp|avif)$/i],
  ['flare', null, /\.json$/i],
];

/** A download often has a wrong name or none, so the first bytes decide. The name does for a file that is empty or damaged. */
async function kindOf(file: File): Promise<FileKind> {
  const head = new TextDecoder('latin1').decode(
    await file
      .slice(0, 12)
      .arrayBuffer()
      .catch(() => undefined),
  );
  const signs = SIGNS.find(([, start]) => start?.test(head)) ?? SIGNS.find(([, , name]) => name.test(file.name));
  return signs?.[0] ?? 'unknown';
}

/** Gives each file its kind, and leaves out the buffers and textures of a model among them. */
export async function sortFiles(files: readonly File[]): Promise<[File, FileKind][]> {
  const sorted = await Promise.all(files.map(async (file): Promise<[File, FileKind]> => [file, await kindOf(file)]));
  const parts = new Set<string>();
  for (const [file, kind] of sorted) {
    // A model with a bad header is reported when it is loaded.
    const header = kind === 'model' ? await readGltfHeader(file).catch(() => null) : null;
    for (const name of header?.parts ?? []) parts.add(name.toLowerCase());
  }
  return sorted.filter(([{ name }]) => !parts.has(name.toLowerCase()));
}
