import type { Texture } from 'three';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';

const MAX_WIDTH = 8192;

/** Loads a dropped Radiance panorama. The error says why a file cannot be used. */
export async function loadHdr(file: File): Promise<Texture> {
  const head = await file.slice(0, 4096).text();
  const [, height, width] = /^-Y (\d+) \+X (\d+)$/m.exec(head)?.map(Number) ?? [];
  if (!head.startsWith('#?') || !(width && height)) throw new Error('it is not a Radiance .hdr file.');
  if (width > MAX_WIDTH) throw new Error(`it is ${width} pixels wide, and the limit is ${MAX_WIDTH}.`);
  if (Math.abs(width / height - 2) > 0.1)
    throw new Error(`it has ${width}×${height} pixels, and a panorama is twice as wide as high.`);
  const url = URL.createObjectURL(file);
  try {
    return await new HDRLoader().loadAsync(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}
