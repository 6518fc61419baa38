/** x, y, width and height, from the lower left. */
export type Rect = readonly number[];

/** A picture's size in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** A rectangle of pixels as parts of its picture's size. */
export function toParts(pixels: Rect, size: Size): number[] {
  const width = size.width || 1;
  const height = size.height || 1;
  return [pixels[0] / width, pixels[1] / height, pixels[2] / width, pixels[3] / height];
}

/** The inverse of `toParts`. */
export const toPixels = (parts: Rect, { width, height }: Size): number[] =>
  parts.map((part, i) => Math.round(part * (i % 2 ? height : width)));

/** The rectangle that two share, which may have no area. Null stands for the whole plane. */
export function intersect(a: Rect, b: Rect | null): number[] {
  const other = b ?? a;
  const [x, y] = [0, 1].map((axis) => Math.max(a[axis], other[axis]));
  const [right, top] = [0, 1].map((axis) => Math.min(a[axis] + a[2 + axis], other[axis] + other[2 + axis]));
  return [x, y, Math.max(right - x, 0), Math.max(top - y, 0)];
}

/** For rectangles in parts of a picture: whether two share more than rounding gives them. */
export const overlaps = (a: Rect, b: Rect): boolean => Math.min(...intersect(a, b).slice(2)) > 0.01;

/** For rectangles in parts of a picture: whether the first lies in the second. */
export const isInside = (a: Rect, b: Rect): boolean =>
  [0, 1].every((axis) => a[axis] > b[axis] - 1e-3 && a[axis] + a[axis + 2] < b[axis] + b[axis + 2] + 1e-3);
