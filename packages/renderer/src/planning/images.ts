import type { Flare } from 'ecs-flare';
import { type CompiledFlare, isFlare, reject } from 'ecs-flare/internal';
import type { DrawingDevice } from './device.js';

/** The largest width and height of a flare's image, in pixels. */
export const MAX_IMAGE_SIZE = 2048;

const loadsByRenderer = /* @__PURE__ */ new WeakMap<DrawingDevice, Map<string, Promise<void>>>();

function loadsOf(renderer: DrawingDevice): Map<string, Promise<void>> {
  if (!renderer?.pictures) reject('renderer', renderer, 'from createFlareRenderer');
  const loads = loadsByRenderer.get(renderer) ?? new Map();
  loadsByRenderer.set(renderer, loads);
  return loads;
}

const loadingByRenderer = /* @__PURE__ */ new WeakMap<DrawingDevice, number>();

/** Whether any image that `loadImages` has asked for is still on its way. */
export const isLoadingImages = (renderer: DrawingDevice): boolean => !!loadingByRenderer.get(renderer);

const shorten = (name: string): string => JSON.stringify(name.length > 80 ? `${name.slice(0, 77)}...` : name);

/** Gives the picture for a name that flares use as `image`, up to 2,048 pixels each way. Null forgets it. */
export function setImage(renderer: DrawingDevice, name: string, source: TexImageSource | null): void {
  const loads = loadsOf(renderer);
  if (typeof name !== 'string') reject("the image's name", name, 'text');
  const { naturalWidth, naturalHeight, width: w, height: h } = (source ?? {}) as HTMLImageElement;
  const [width, height] = [naturalWidth ?? w, naturalHeight ?? h];
  if (source !== null && !(width && height && Math.max(width, height) <= MAX_IMAGE_SIZE)) {
    const allowed = `a loaded picture of 1 to ${MAX_IMAGE_SIZE} pixels each way`;
    throw new RangeError(`ecs-flare: image ${shorten(name)} is ${width} by ${height}, but must be ${allowed}.`);
  }
  const id = ++renderer.picturesVersion;
  renderer.pictures.set(name, source && { source, width, height, id });
  loads.delete(name);
}

// The load event gives the size before any pixel is decoded, so a huge picture is refused at once.
const fetchImage = (url: string): Promise<HTMLImageElement> =>
  new Promise((resolve, fail) => {
    const image = new Image();
    image.crossOrigin = 'anonymous';
    image.onload = () => resolve(image);
    image.onerror = () =>
      fail(new Error(`ecs-flare: image ${shorten(url)} did not load. Check its address, format and CORS.`));
    image.src = url;
  });

/** Loads the picture for a name from an address, unless it has one or is loading. */
export function loadImage(renderer: DrawingDevice, name: string, url = name): Promise<void> | undefined {
  const loads = loadsOf(renderer);
  const { pictures } = renderer;
  const count = (change: number): unknown =>
    loadingByRenderer.set(renderer, (loadingByRenderer.get(renderer) ?? 0) + change);
  const load = async (): Promise<void> => {
    pictures.set(name, null);
    count(1);
    const image = await fetchImage(url).finally(() => count(-1));
    if (!pictures.get(name)) setImage(renderer, name, image);
  };
  if (!pictures.get(name) && !loads.has(name)) loads.set(name, load().catch(renderer.onError));
  return loads.get(name);
}

/**
 * Loads as a URL each image of a flare that has no picture yet. It resolves once each has loaded or gone to `onError`.
 * There is no need to wait: an image shows as it arrives.
 */
export function loadImages(renderer: DrawingDevice, flare: Flare): Promise<void> {
  loadsOf(renderer);
  isFlare(flare, 'flare');
  const waits = (flare as CompiledFlare).shapes.map(({ image }) => image && loadImage(renderer, image));
  return Promise.all(waits).then(() => undefined);
}
