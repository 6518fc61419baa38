import type { SpriteList, ViewFrame } from 'ecs-flare/internal';

/** Soft sprites are drawn this many times smaller each way. */
export const REDUCTION = 4;

/** Enlarging touches every pixel once, so it only pays when soft sprites cover the view this many times. */
const WORTH_REDUCING = 1.25;

/** Whether a list is cheaper to draw small and then enlarge. */
export const isWorthReducing = (list: SpriteList, { viewport }: ViewFrame): boolean =>
  list.soft && list.pixels > viewport[2] * viewport[3] * WORTH_REDUCING;
