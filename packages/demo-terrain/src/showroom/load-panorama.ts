import { type DataTextureLoader, SRGBColorSpace, Texture } from 'three';
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { readRadianceHeader } from './radiance-header.js';

/** In pixels. A wider 8-bit image is shrunk to this. */
const MAX_WIDTH = 8192;

/** How a panorama's file is read. `image` is whatever the browser decodes. */
export type PanoramaFormat = 'hdr' | 'exr' | 'image';

function checkSize({ width, height }: { width: number; height: number }): void {
  if (!(Math.abs(width / height - 2) <= 0.1))
    throw new Error(`it has ${width}×${height} pixels, and a panorama of all directions is twice as wide as high.`);
  if (width > MAX_WIDTH)
    throw new Error(`it is ${width} pixels wide, and the limit is ${MAX_WIDTH}. Take its 4K version.`);
}

function decode(loader: DataTextureLoader, bytes: ArrayBuffer): Texture {
  try {
    return loader.createDataTexture(bytes);
  } catch (error) {
    throw new Error(`it is cut short or damaged (${(error as Error).message}). Download or export it again.`);
  }
}

async function loadHdr(file: File): Promise<Texture> {
  const bytes = await file.arrayBuffer();
  const { rows, ...size } = readRadianceHeader(new Uint8Array(bytes));
  if (!size.width || !size.height) throw new Error('it is empty: it has no pixels.');
  checkSize(size);
  if (rows < size.height)
    throw new Error(`it is cut short: it has ${rows} of its ${size.height} rows. Download or export it again.`);
  return decode(new HDRLoader(), bytes);
}

async function loadExr(file: File): Promise<Texture> {
  const texture = decode(new EXRLoader(), await file.arrayBuffer());
  checkSize(texture);
  return texture;
}

async function loadImage(file: File): Promise<Texture> {
  const whole = await createImageBitmap(file).catch(() => {
    throw new Error('it is damaged, or is no picture that this browser reads. Save it again as .jpg, .png or .webp.');
  });
  try {
    const shrink = Math.min(1, MAX_WIDTH / whole.width);
    const [width, height] = [whole.width, whole.height].map((pixels) => Math.round(pixels * shrink));
    checkSize({ width, height });
    // WebGL does not flip a bitmap as it uploads it.
    const options = { imageOrientation: 'flipY', resizeWidth: width, resizeHeight: height } as const;
    const bitmap = await createImageBitmap(whole, { ...options, resizeQuality: 'high' });
    return Object.assign(new Texture(bitmap), { colorSpace: SRGBColorSpace, flipY: false, needsUpdate: true });
  } finally {
    whole.close();
  }
}

/** Loads a visitor's equirectangular panorama. The error says why a file cannot be used. */
export async function loadPanorama(file: File, format: PanoramaFormat): Promise<Texture> {
  if (!file.size) throw new Error('it is empty. Download or export it again.');
  return { hdr: loadHdr, exr: loadExr, image: loadImage }[format](file);
}
