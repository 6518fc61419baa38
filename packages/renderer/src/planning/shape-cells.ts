import { describe, type FlareData, layOutForShaders, powerOfTwo, type SpriteShape } from 'ecs-flare/internal';
import type { DrawingDevice } from './device.js';
import type { LoadedImage } from './image-store.js';

/** Mip levels of a shape atlas. */
export const LEVELS = 8;

/** The least gutter, in texels. A cell is never shrunk below this either. */
const MIN_GUTTER = 16;

/** When the atlas is full, the largest cells shrink to this part of their size, until all fit. */
const SHRINK = 7 / 8;

/** A shape's first row of the table: where it is in the atlas, in uv. The size is 0 while its image is missing. */
export const SHAPE_PLACE = /* @__PURE__ */ layOutForShaders({ corner: 2, size: 2 });

/** Its second row: the uv offset of its coverage, and 1 if it is not colour managed. */
export const SHAPE_STYLE = /* @__PURE__ */ layOutForShaders({ alphaOffset: 1, raw: 1 });

/** A shape's place in the atlas, in texels. */
export interface Cell {
  shape: SpriteShape;
  image?: LoadedImage | null;
  x: number;
  y: number;
  width: number;
  height: number;
  /** The border around it: one texel of the coarsest mip level that it is read at. It starts on a multiple of this. */
  gutter: number;
  /** From the colour to the coverage beside it, for a shape that is alpha blended; else 0. */
  alphaOffset: number;
}

/** Cells by a key that changes with all that decides their texels. */
export type Cells = Map<string, Cell>;

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;
const keyOf = (shape: SpriteShape, { images }: DrawingDevice): string =>
  JSON.stringify([shape, images.get(shape.image)?.id]);

/** A cell with its gutter and its coverage: left, bottom, right and top. */
export const outerCorners = ({ x, y, width, height, gutter, alphaOffset }: Cell): [number, number, number, number] => [
  x - gutter,
  y - gutter,
  x + roundUp(width, gutter) + gutter + alphaOffset,
  y + roundUp(height, gutter) + gutter,
];

/** The x, y, width and height that baking draws, for a cell's colour or, at its `alphaOffset`, its coverage. */
export function bakedArea(cell: Cell, offset: number): [number, number, number, number] {
  const { image, x, y, width, height, alphaOffset } = cell;
  // An image's edge repeats through its gutter. That of any other shape stays black.
  const [left, bottom, right, top] = image ? outerCorners(cell) : [x, y, x + width + alphaOffset, y + height];
  return [left + offset, bottom, right - left - alphaOffset, top - bottom];
}

/** The mip levels that a cell's image needs. One that had to shrink a lot is read from a smaller level. */
export const imageLevels = ({ image, width }: Cell): number =>
  image ? 1 + Math.floor(Math.log2(image.width / width)) : 1;

/** Gives a cell a size, and puts it in the atlas's corner. */
function resize(cell: Cell, width: number, height: number): Cell {
  const gutter = Math.min(Math.max(powerOfTwo(Math.max(width, height)) / 8, MIN_GUTTER), 2 ** (LEVELS - 1));
  const alphaOffset = cell.shape.fields.isAlphaBlended ? roundUp(width, gutter) + gutter * 2 : 0;
  return Object.assign(cell, { x: gutter, y: gutter, width, height, gutter, alphaOffset });
}

/** The cells that some flares need, not yet placed. An image that nobody has supplied is reported, once. */
export function listCells(flares: readonly FlareData[], device: DrawingDevice): Cells {
  const { images } = device;
  const cells: Cells = new Map();
  for (const shape of flares.flatMap((flare) => flare.shapes)) {
    const { image } = shape;
    if (image && !images.has(image)) {
      images.set(image, null);
      device.onError(new Error(`ecs-flare: image ${describe(image)} needs loadImages or setImage.`));
    }
    const loaded = images.get(image);
    const { width, height } = loaded ?? shape;
    if (width) cells.set(keyOf(shape, device), resize({ shape, image: loaded } as Cell, width, height));
  }
  return cells;
}

/** Puts cells on shelves, tallest first, and returns the width and the height that they take. */
function shelve(cells: Cell[], maxSize: number): number[] {
  const area = cells.reduce((sum, { width, height, alphaOffset }) => sum + (width + alphaOffset) * height, 0);
  const wanted = Math.min(Math.sqrt(area) * 1.6, maxSize);
  let [x, y, width, height] = [0, 0, 1, 1];
  for (const cell of cells.sort((a, b) => b.height - a.height)) {
    const { gutter } = cell;
    cell.x = roundUp(x, gutter) + gutter;
    if (x && outerCorners(cell)[2] > wanted) [cell.x, y] = [gutter, height];
    cell.y = roundUp(y, gutter) + gutter;
    const [, , right, top] = outerCorners(cell);
    [x, width, height] = [right, Math.max(width, right), Math.max(height, top)];
  }
  return [width, height].map((length) => roundUp(length, 2 ** LEVELS));
}

/** Places cells, shrinking the largest until all fit, and returns the atlas's width and height. */
export function placeCells(cells: Cell[], maxSize: number): number[] {
  for (;;) {
    const size = shelve(cells, maxSize);
    if (Math.max(...size) <= maxSize) return size;
    const longest = Math.max(...cells.map(({ width, height }) => Math.max(width, height)));
    if (longest <= MIN_GUTTER) return [maxSize, maxSize];
    for (const cell of cells) {
      const { width, height } = cell;
      if (Math.max(width, height) > longest * SHRINK)
        resize(cell, Math.ceil(width * SHRINK), Math.ceil(height * SHRINK));
    }
  }
}

/** The rows that `SpriteFrame.flares` describes, for an atlas of a width and a height. */
export function tabulate(
  flares: readonly FlareData[],
  cells: Cells,
  [across, up]: number[],
  device: DrawingDevice,
): Float32Array {
  const rowsOf = (shape: SpriteShape): number[] => {
    const { x = 0, y = 0, width = 0, height = 0, alphaOffset = 0 } = cells.get(keyOf(shape, device)) ?? {};
    const place = new Float32Array(SHAPE_PLACE.stride);
    const style = new Float32Array(SHAPE_STYLE.stride);
    place.set([x / across, y / up], SHAPE_PLACE.corner);
    place.set([width / across, height / up], SHAPE_PLACE.size);
    style.set([alphaOffset / across], SHAPE_STYLE.alphaOffset);
    style.set([+!!shape.fields.raw], SHAPE_STYLE.raw);
    return [...place, ...style];
  };
  return new Float32Array(
    flares.flatMap((flare) => [
      ...flare.visibilityCurves,
      ...flare.curvePoints,
      ...flare.shapes.flatMap(rowsOf),
      ...flare.elements,
    ]),
  );
}
