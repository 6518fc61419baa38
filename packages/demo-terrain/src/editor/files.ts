import { MAX_IMAGE_SIZE } from '@ecs-flare/renderer';
import { type FlareDefinition, MAX_FLARE_FILE_BYTES, parseFlare, serializeFlare } from 'ecs-flare';
import { element } from '../app/page.js';

/** As a data URL this still fits the format's limit on an image's text. */
const MAX_IMAGE_BYTES = 5_900_000;

/** Reads a flare file. One that is too large is refused unread. */
export async function readFlareFile(file: File): Promise<FlareDefinition> {
  if (file.size > MAX_FLARE_FILE_BYTES)
    throw new Error(`it has ${file.size} bytes; the limit is ${MAX_FLARE_FILE_BYTES}.`);
  return parseFlare(await file.arrayBuffer());
}

/** Reads a picture as a data URL, and gives its width over its height. */
export async function readImageFile(file: File): Promise<{ image: string; aspect: number }> {
  if (file.size > MAX_IMAGE_BYTES) throw new Error(`it has ${file.size} bytes; the limit is ${MAX_IMAGE_BYTES}.`);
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

/** A module that holds the flare, with the line that uses it. */
export const codeFor = (flare: FlareDefinition): string => `import { createFlare } from 'ecs-flare';

export const flare = createFlare(${serializeFlare(flare).trim()});

// In three.js or Babylon.js:  flares.addFlare(light, { flare });
// In a bitecs world:          addFlareEmitter(flares, entity, { flare });
`;
