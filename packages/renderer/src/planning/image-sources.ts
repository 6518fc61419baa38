import type { LoadedImage } from './image-store.js';

/** The largest width and height of a flare's image, in pixels. */
export const MAX_IMAGE_SIZE = 2048;

type AnySource = Partial<HTMLImageElement & Pick<HTMLVideoElement, 'videoWidth' | 'videoHeight'> & VideoFrame>;

/** A source with its own size. It throws if that is not allowed. */
export function measureImage(source: TexImageSource, name: string): Omit<LoadedImage, 'id'> {
  const given = (source ?? {}) as AnySource;
  const width = given.naturalWidth ?? given.videoWidth ?? given.displayWidth ?? given.width;
  const height = given.naturalHeight ?? given.videoHeight ?? given.displayHeight ?? given.height;
  if (!(width && height && Math.max(width, height) <= MAX_IMAGE_SIZE)) {
    const allowed = `a loaded picture of 1 to ${MAX_IMAGE_SIZE} pixels each way`;
    throw new RangeError(`ecs-flare: image ${name} is ${width} by ${height}, but must be ${allowed}.`);
  }
  return { source, width, height };
}

/** How many times its natural size an image element may really be; 0 if WebGL is sure to take it at that size. */
function enlargementOf({
  srcset,
  parentElement,
  width,
  height,
  naturalWidth,
  naturalHeight,
}: HTMLImageElement): number {
  if (srcset || parentElement?.tagName === 'PICTURE') return 2;
  // A vector image is drawn at the element's size.
  return width === naturalWidth && height === naturalHeight ? 0 : Math.max(width / naturalWidth, 1);
}

/** A new canvas that an image fills. */
export function copyToCanvas(
  source: TexImageSource,
  width: number,
  height: number,
): HTMLCanvasElement | OffscreenCanvas {
  const canvas =
    typeof document === 'undefined'
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement('canvas'), { width, height });
  (canvas.getContext('2d') as CanvasDrawImage).drawImage(source as CanvasImageSource, 0, 0, width, height);
  return canvas;
}

/**
 * An image that can be uploaded at any later time. Pixel data, canvases and plain images stay as they are. All else is
 * copied to a canvas, because it may be closed, may play on, may hold premultiplied alpha, or may have another size.
 */
export function holdImage(source: TexImageSource, name: string): Omit<LoadedImage, 'id'> {
  const measured = measureImage(source, name);
  const wanted = 'naturalWidth' in source ? enlargementOf(source) : +!('data' in source || 'getContext' in source);
  if (!wanted) return measured;
  const scale = Math.min(wanted, MAX_IMAGE_SIZE / Math.max(measured.width, measured.height));
  const [width, height] = [measured.width, measured.height].map((pixels) => Math.round(pixels * scale));
  return { source: copyToCanvas(source, width, height), width, height };
}
