import { CurveInput, curveAt } from './curve.js';

/** How a flare answers to its light, beyond what every flare does. */
export interface Responses {
  /** Always `respond`. It comes with the flare, so that only games with such a flare ship it. */
  readonly respond: typeof respond;
  /** Brightness and scale in turn, over distance, angle and place on screen. */
  readonly factors: readonly Float64Array[];
  /** The definition's `edgeFadePixels`, `referenceLux` and `luxExponent`. */
  readonly fadePixels: number;
  readonly unitLux: number;
  readonly luxPower: number;
}

/** What a flare answers to, and the gain and scale that it changes. */
export interface Shading {
  gain: number;
  scale: number;
  /** The light's place in the whole picture, from -1 to 1. */
  readonly pictureX: number;
  readonly pictureY: number;
  readonly distance: number;
  readonly radius: number;
  /** The light's own, its illuminance at the eye, and for a spot the eye's angle from its axis. */
  readonly intensity: number;
  readonly lux: number;
  readonly angleDeg: number;
}

/** The most that `referenceLux` can multiply a flare's brightness by. */
const MAX_LUX_GAIN = 16;

const input = /* @__PURE__ */ new CurveInput();

/** Multiplies a light's gain and scale by its flare's responses. */
export function respond(
  { factors, fadePixels, unitLux, luxPower }: Responses,
  seen: Shading,
  picture: Float64Array,
): void {
  const x = Math.abs(seen.pictureX);
  const y = Math.abs(seen.pictureY);
  if (fadePixels) {
    const pixels = Math.min((1 - x) * picture[2], (1 - y) * picture[3]) / 2;
    seen.gain *= Math.max(0, Math.min(pixels / fadePixels, 1));
  }
  seen.gain *= unitLux ? Math.min((seen.lux / unitLux) ** luxPower, MAX_LUX_GAIN) : Math.min(seen.intensity, 1);
  for (let i = 0; i < factors.length; i += 2) {
    // The distance of a directional light says nothing about it, so it takes the start of those curves.
    input.x = i > 2 ? Math.max(x, y) : i ? seen.angleDeg : seen.radius ? seen.distance : 0;
    seen.gain *= curveAt(factors[i], input).y;
    seen.scale *= curveAt(factors[i + 1], input).y;
  }
}
