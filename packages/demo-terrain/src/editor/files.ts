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
  serializeFlare,
} from 'ecs-flare';
import { element } from '../app/page.js';

/** As a data URL this still fits the format's limit on an image's text. */
const MAX_IMAGE_BYTES = 5_900_000;

/** A file that is too large is refused unread. */
function checkSize({ size }: File, limit: number): void {
  if (size > limit) throw new Error(`it has ${size} bytes; the limit is ${limit}.`);
}

/** Whether a file is a lens. A flare, too, may be JSON or end in `.txt`, so its start is looked at. */
export async function isLensFile(file: File): Promise<boolean> {
  const start = legacyHookDecode(await file.slice(0, 65536).arrayBuffer());
  return !start.includes('"elements"') && (/\.(zmx|dat|txt)$/i.test(file.name) || start.includes('"surfaces"'));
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

/** Hands a flare to the browser as a download, and returns the file's name. */
export function saveFlareFile(flare: FlareDefinition): string {
  const download = `${flare.name?.replace(/[^\p{L}\p{N}-]+/gu, '-').replace(/^-+|-+$/g, '') || 'my'}.flare.json`;
  const href = URL.createObjectURL(new Blob([serializeFlare(flare)], { type: 'application/json' }));
  element('a', { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return download;
}

const LENS_HINT = '// For the lens, give attachFlares or createFlareRenderer { plugins: [tracedLenses()] }.\n';

/** A module that holds the flare, with the line that uses it. */
export const codeFor = (flare: FlareDefinition): string => `import { createFlare } from 'ecs-flare';

export const flare = createFlare(${serializeFlare(flare).trim()});

// In three.js or Babylon.js:  flares.addFlare(light, { flare });
// In a bitecs world:          addFlareEmitter(flares, entity, { flare });
${flare.elements.some(({ kind }) => kind === 'lens') ? LENS_HINT : ''}`;
