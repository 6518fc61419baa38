import { curveAt } from '../data/curve.js';
import { discRadiusPixels } from '../device/disc-radius.js';
import type { ViewFrame } from '../device/frame.js';
import { PROJECTED } from '../device/light.js';
import type { FlareDefinition } from '../format/definition.js';

/** How a flare answers to its light, beyond what every flare does. */
export interface Responses
  extends Required<
    Pick<FlareDefinition, 'edgeFadePixels' | 'referenceLux' | 'luxExponent' | 'referenceDisc' | 'discExponent'>
  > {
  /** Always `respond`. It comes with the flare, so that only games with such a flare ship it. */
  readonly respond: typeof respond;
  /** Brightness and scale in turn, over distance, angle, place on screen and the width of the disc. */
  readonly factors: readonly Float64Array[];
}

/** The most that `referenceLux` can multiply a flare's brightness by. */
const MAX_LUX_GAIN = 16;

/** The most that `referenceDisc` can multiply a flare's size by. */
const MAX_DISC_SCALE = 100;

/** Multiplies the `fullGain` and the `scale` of the `PROJECTED` at `at` by its flare's responses. */
export function respond(
  { factors, edgeFadePixels, referenceLux, luxExponent, referenceDisc, discExponent }: Responses,
  frame: ViewFrame,
  at: number,
): void {
  const { projected, fullViewport } = frame;
  const x = Math.abs(projected[at + PROJECTED.fullNdc]);
  const y = Math.abs(projected[at + PROJECTED.fullNdc + 1]);
  let gain = referenceLux ? Math.min((projected[at + PROJECTED.lux] / referenceLux) ** luxExponent, MAX_LUX_GAIN) : 1;
  if (edgeFadePixels) {
    const pixels = Math.min((1 - x) * fullViewport[2], (1 - y) * fullViewport[3]) / 2;
    gain *= Math.max(0, Math.min(pixels / edgeFadePixels, 1));
  }
  const disc = (2 * discRadiusPixels(frame, at)) / fullViewport[3];
  if (referenceDisc)
    projected[at + PROJECTED.scale] *= Math.min((disc / referenceDisc) ** discExponent, MAX_DISC_SCALE);
  // The distance of a directional light says nothing about it, so it takes the start of those curves.
  const distance = projected[at + PROJECTED.radius] > 0 ? projected[at + PROJECTED.distance] : 0;
  for (let i = 0; i < factors.length; i += 2) {
    const input = i === 0 ? distance : i === 2 ? projected[at + PROJECTED.angleDeg] : i === 4 ? Math.max(x, y) : disc;
    gain *= curveAt(factors[i], input);
    projected[at + PROJECTED.scale] *= curveAt(factors[i + 1], input);
  }
  projected[at + PROJECTED.fullGain] *= gain;
}
