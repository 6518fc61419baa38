import type { Flare, Flares } from 'ecs-flare';
import { type CompiledFlare, isFlare, reject } from 'ecs-flare/internal';
import type { DrawingDevice } from './device.js';
import { holdImage, measureImage } from './image-sources.js';
import type { ImageStore } from './image-store.js';

function imagesOf(renderer: DrawingDevice): ImageStore {
  if (!renderer?.images) reject('renderer', renderer, 'from createFlareRenderer');
  return renderer.images;
}

/** Whether any image that `loadImages` has asked for is still on its way. */
export const isLoadingImages = (renderer: DrawingDevice): boolean => renderer.images.loading > 0;

const shorten = (name: string): string => JSON.stringify(name.length > 80 ? `${name.slice(0, 77)}...` : name);

/** Gives the image for a name that flares use as `image`, up to 2,048 pixels each way. Null forgets it. */
export function setImage(renderer: DrawingDevice, name: string, source: TexImageSource | null): void {
  const images = imagesOf(renderer);
  if (typeof name !== 'string') reject("the image's name", name, 'text');
  images.put(name, source === null ? null : holdImage(source, shorten(name)));
}

/** Fetches an image. The load event gives its size before any pixel is decoded, so a huge one is refused at once. */
const fetchImage = (url: string): Promise<HTMLImageElement> =>
  new Promise((resolve, fail) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', onerror: fail });
    image.onload = () => resolve(image);
    image.src = url;
  });

/** Fetches an image in a worker, which has no `Image`. */
async function fetchBitmap(url: string): Promise<ImageBitmap> {
  const response = await fetch(url);
  return createImageBitmap(await response.blob(), { premultiplyAlpha: 'none' });
}

/** Loads the image for a name from an address, unless it has one or is loading. */
export function loadImage(renderer: DrawingDevice, name: string, url = name): Promise<void> | undefined {
  const images = imagesOf(renderer);
  const { loads } = images;
  const load = async (): Promise<void> => {
    images.set(name, null);
    images.loading++;
    const source = await (typeof Image === 'undefined' ? fetchBitmap(url) : fetchImage(url)).catch(() => null);
    images.loading--;
    if (!source) throw new Error(`ecs-flare: image ${shorten(url)} did not load. Check its address, format and CORS.`);
    if (!images.get(name)) images.put(name, measureImage(source, shorten(name)));
  };
  if (!images.get(name) && !loads.has(name)) loads.set(name, load().catch(renderer.onError));
  return loads.get(name);
}

/**
 * Loads as a URL each image of a flare that has not been supplied yet. It resolves once each has loaded or gone to `onError`.
 * There is no need to wait: an image shows as it arrives.
 */
export function loadImages(renderer: DrawingDevice, flare: Flare): Promise<void> {
  imagesOf(renderer);
  isFlare(flare, 'flare');
  const waits = (flare as CompiledFlare).shapes.map(({ image }) => image && loadImage(renderer, image));
  return Promise.all(waits).then(() => undefined);
}

/** @internal Loads the images of every flare that a world's emitters have. */
export async function loadAllImages(renderer: DrawingDevice, { emitters }: Flares): Promise<void> {
  emitters.settle();
  await Promise.all(emitters.flareTable.list().map((flare) => loadImages(renderer, flare as CompiledFlare)));
}
