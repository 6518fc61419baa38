import type { SpriteList, ViewFrame } from 'ecs-flare/internal';

/** Soft sprites are drawn this many times smaller each way. */
export const REDUCTION = 4;

/** Enlarging touches every pixel once, so it only pays when soft sprites cover the view this many times. */
const WORTH_REDUCING = 1.25;

/** Whether a list is cheaper to draw small and then enlarge. */
export const isWorthReducing = (list: SpriteList, { viewport }: ViewFrame): boolean =>
  list.soft && list.pixels > viewport[2] * viewport[3] * WORTH_REDUCING;

/** The noise that is added on an sRGB target: just under one of its steps. */
export const DITHER: number = 0.98 / 255;

const CORNERS = [0, 1, 2, 2, 1, 3];

/** The indices of `count` quads of four vertices. */
export const quadIndices = (count: number): Uint32Array<ArrayBuffer> =>
  new Uint32Array(count * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]);
