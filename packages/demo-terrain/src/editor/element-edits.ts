import type { FlareElement, LensElement, LensFile } from 'ecs-flare';
import { wide } from 'ecs-flare/definitions';

/** Wide open, most lenses show little but haze. */
const FIRST_F_NUMBER = 5.6;

/** An element of any kind but `image`, with a look that shows at once. */
export function newElement(kind: string): FlareElement {
  if (kind === 'lens') return { kind, surfaces: wide.elements.find((element) => element.kind === 'lens')?.surfaces };
  const isGhost = ['circle', 'polygon', 'ring'].includes(kind);
  const look = isGhost ? { position: 1.3, intensity: 0.06 } : { size: kind === 'streak' ? [2, 0.1] : [0.6, 0.6] };
  return { kind, ...look } as FlareElement;
}

/** A flare may trace one lens. So if the element at `index` is a lens that is on, this turns the others off. */
export function withOneLens(elements: readonly FlareElement[], index: number): readonly FlareElement[] {
  if (elements[index]?.kind !== 'lens' || elements[index].enabled === false) return elements;
  return elements.map((other, i) => (other.kind === 'lens' && i !== index ? { ...other, enabled: false } : other));
}

/** The element for a lens that was read from a file. */
export const importedLens = ({ element }: LensFile, fileName: string): LensElement => ({
  ...element,
  name: element.name || fileName.slice(0, 200),
  fNumber: Math.max(element.fNumber, FIRST_F_NUMBER),
});

/** The pixels of each unit of size in a view of 1280 by 720. */
const PIXELS = { height: 720, width: 1280, pixels: 1 };

/** An element in another unit of size, and as large as before in such a view. */
export function withSizeUnit(element: FlareElement, sizeUnit: keyof typeof PIXELS): FlareElement {
  const { size = [0.2, 0.2], sizeUnit: before = 'height' } = element;
  const convert = (side: number): number => Number(((side * PIXELS[before]) / PIXELS[sizeUnit]).toPrecision(4));
  return { ...element, sizeUnit, size: [convert(size[0]), convert(size[1])] };
}

/** A lens with the surfaces of a new reading of its file. All that the user has tuned stays, but ghosts that may be gone. */
export function withSurfaces(lens: LensElement, { element: { surfaces, sensorMm } }: LensFile): LensElement {
  if (surfaces.length === lens.surfaces?.length) return { ...lens, surfaces, sensorMm };
  const { ghosts: _, keep, ...tuned } = lens;
  // With no picked ghosts, a `keep` of 0 would draw nothing.
  return { ...tuned, ...(!!keep && { keep }), surfaces, sensorMm };
}
