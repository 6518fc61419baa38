import { describe, type FlareData, layOutForShaders, pack, type SpriteShape } from 'ecs-flare/internal';
import type { DrawingDevice, Picture } from './device.js';

/** Mip levels of a shape atlas. */
export const LEVELS = 8;

/** Cells start on multiples of this, and a picture's gutter is this wide, so four mip levels stay apart. */
const GRID = 16;

/** A shape's first row of the table: where it is in the atlas, in uv. The size is 0 while its picture is missing. */
export const SHAPE_PLACE = /* @__PURE__ */ layOutForShaders({ corner: 2, size: 2 });

/** Its second row: the uv offset of its coverage, and 1 if it is not colour managed. */
export const SHAPE_STYLE = /* @__PURE__ */ layOutForShaders({ alphaOffset: 1, raw: 1 });

/** A shape's place in the atlas, in texels. */
export interface Cell {
  shape: SpriteShape;
  picture?: Picture | null;
  x: number;
  y: number;
  width: number;
  height: number;
  /** The border that repeats a picture's edge, so that filtering never reaches a neighbour. */
  gutter: number;
  /** From the colour to the coverage beside it, for a shape that covers; else 0. */
  alphaOffset: number;
}

/** Cells by a key that changes with all that decides their texels. */
export type Cells = Map<string, Cell>;

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;
const keyOf = (shape: SpriteShape, { pictures }: DrawingDevice): string =>
  JSON.stringify([shape, pictures.get(shape.image)?.id]);

/** A cell's width with its gutter and its coverage. */
export const outerWidth = (cell: Cell): number => roundUp(cell.width, GRID) + cell.gutter * 2 + cell.alphaOffset;

/** A cell's height with its gutter. */
export const outerHeight = (cell: Cell): number => roundUp(cell.height, GRID) + cell.gutter * 2;

/** The cells that some flares need, not yet placed. An image that nobody has supplied is reported, once. */
export function listCells(flares: readonly FlareData[], device: DrawingDevice): Cells {
  const { pictures } = device;
  const cells: Cells = new Map();
  for (const shape of flares.flatMap((flare) => flare.shapes)) {
    const { image } = shape;
    if (image && !pictures.has(image)) {
      pictures.set(image, null);
      device.onError(new Error(`ecs-flare: image ${describe(image)} needs loadImages or setImage.`));
    }
    const picture = pictures.get(image);
    const { width, height } = picture ?? shape;
    const gutter = picture ? GRID : 0;
    const alphaOffset = shape.fields.covers ? roundUp(width, GRID) + gutter * 2 : 0;
    if (width) cells.set(keyOf(shape, device), { shape, picture, x: 0, y: 0, width, height, gutter, alphaOffset });
  }
  return cells;
}

/** Puts cells on shelves, tallest first, and returns the atlas's width and height. */
export function placeCells(cells: Cell[], maxSize: number): number[] {
  const area = cells.reduce((sum, cell) => sum + outerWidth(cell) * outerHeight(cell), 0);
  const width = Math.min(maxSize, roundUp(Math.max(1, Math.sqrt(area) * 1.2, ...cells.map(outerWidth)), 2 ** LEVELS));
  let [x, y, top] = [0, 0, 1];
  for (const cell of cells.sort((a, b) => outerHeight(b) - outerHeight(a))) {
    if (x + outerWidth(cell) > width) [x, y] = [0, top];
    cell.x = x + cell.gutter;
    cell.y = y + cell.gutter;
    x += outerWidth(cell);
    top = Math.max(top, y + outerHeight(cell));
  }
  return [width, Math.min(maxSize, roundUp(top, 2 ** LEVELS))];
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
    return [
      ...pack(SHAPE_PLACE, { corner: [x / across, y / up], size: [width / across, height / up] }),
      ...pack(SHAPE_STYLE, { alphaOffset: alphaOffset / across, raw: +!!shape.fields.raw }),
    ];
  };
  return new Float32Array(flares.flatMap((flare) => [...flare.visibilityCurves, ...flare.shapes.flatMap(rowsOf)]));
}
