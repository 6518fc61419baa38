import { MAX_IMAGE_SIZE } from '@ecs-flare/renderer';
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import {
  type FlareDefinition,
  type LensFile,
  MAX_FLARE_FILE_BYTES,
  MAX_LENS_FILE_BYTES,
  type ParseLensOptions,
  parseFlare,
  parseLens,
} from 'ecs-flare';

/** As a data URL this still fits the format's limit on an image's text. */
const MAX_IMAGE_BYTES = 5_900_000;

/** A file that is too large is refused unread. */
function checkSize({ size }: File, limit: number): void {
  if (size > limit) throw new Error(`it has ${size} bytes; the limit is ${limit}.`);
}

/**
 * Whether a file is meant as a lens, so that its faults are told as a lens's. A flare, too, may be JSON or end in `.txt`,
 * and either may have a wrong key, so no single key decides.
 */
export async function isLensFile(file: File): Promise<boolean> {
  const text = legacyHookDecode(await file.slice(0, MAX_LENS_FILE_BYTES).arrayBuffer());
  const hasKey = (...keys: string[]): boolean => keys.some((key) => text.includes(`"${key}"`));
  const hasLensKeys = hasKey('surfaces', 'radiusMm', 'thicknessMm');
  if (hasKey('elements') || /\.flare\b/i.test(file.name)) return hasLensKeys && !hasKey('kind');
  return hasLensKeys || /\.(zmx|dat|txt|lens\b.*\.json)$/i.test(file.name);
}

/** Reads a lens in any of the formats that `parseLens` knows. */
export async function readLensFile(file: File, options: ParseLensOptions): Promise<LensFile> {
  checkSize(file, MAX_LENS_FILE_BYTES);
  return parseLens(await file.arrayBuffer(), options);
}

/** Reads a picture for the backdrop. It is not kept, so it may have any size. */
export const readScreenshot = (file: File): Promise<ImageBitmap> =>
  createImageBitmap(file).catch(() => {
    throw new Error('this browser cannot read it as a picture.');
  });

/** Reads a flare file. */
export async function readFlareFile(file: File): Promise<FlareDefinition> {
  checkSize(file, MAX_FLARE_FILE_BYTES);
  return parseFlare(await file.arrayBuffer());
}

/** Reads a picture as a data URL, and gives its width over its height. */
export async function readImageFile(file: File): Promise<{ image: string; aspect: number }> {
  checkSize(file, MAX_IMAGE_BYTES);
  const picture = new Image();
  await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => Object.assign(picture, { src: reader.result });
    picture.onload = resolve;
    reader.onerror = picture.onerror = () => reject(new Error('this browser cannot read it as a picture.'));
    reader.readAsDataURL(file);
  });
  const { naturalWidth: width, naturalHeight: height } = picture;
  if (!(width && height) || Math.max(width, height) > MAX_IMAGE_SIZE) {
    throw new Error(`it is ${width} by ${height} pixels; the limit is ${MAX_IMAGE_SIZE} each way.`);
  }
  return { image: picture.src, aspect: width / height };
}
