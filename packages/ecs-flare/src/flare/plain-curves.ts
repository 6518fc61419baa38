import { CURVE_STEPS } from '../device/sprites.js';

/** The `CURVE_STEP`s of a flare with no curve over visibility: its brightness is the visible fraction, and its scale 1. */
export const plainCurves = (): number[] =>
  Array.from({ length: CURVE_STEPS }, (_, step) => [step / CURVE_STEPS, (step + 1) / CURVE_STEPS, 1, 1]).flat();
