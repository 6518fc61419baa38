import { checkOptions, grow, isAmount, oneOf } from 'ecs-flare/internal';
import { Footprints } from '../footprints.js';
import { LateResults } from '../late-results.js';
import { defineScreenMethod, type ScreenMethod } from './screen-method.js';

/** Options of `readback` and `readbackAsync`. */
export interface ReadbackOptions {
  /**
   * `depth` counts the pixels that are as far off as the light. `color` counts the bright ones, so the game must draw
   * the light, and bright things in front of it fool the count. Default: `depth` if the view has a `depthTexture`.
   */
  source?: 'color' | 'depth';
  /** For `color`: a pixel is the light's when a channel reaches this, in the target's own values. Default 0.98. */
  threshold?: number;
}

const DEFAULTS: ReadbackOptions & { threshold: number } = { threshold: 0.98 };

/** Turns one view's pixels into results. */
export class Counter {
  readonly results = new LateResults();
  footprints = new Footprints();
  #floats = new Float32Array();

  /** Room for a read, as bytes or as floats. */
  pixelsFor({ width, height, holds }: Footprints): Uint8Array | Float32Array {
    const length = width * height * 4;
    this.#floats = grow(this.#floats, holds === 'floats' ? length : length / 4);
    return new (holds === 'floats' ? Float32Array : Uint8Array)(this.#floats.buffer, 0, length);
  }

  count(footprints: Footprints, threshold: number): void {
    const pixels = footprints.holds === 'bytes' ? this.pixelsFor(footprints) : this.#floats;
    const level = footprints.holds === 'bytes' ? threshold * 255 : threshold;
    for (let i = 0; i < footprints.count; i++) {
      this.results.put(footprints.lights[i], footprints.visiblePart(i, pixels, level), footprints.frame);
    }
  }
}

/** Checks the options, and returns their method. */
export function defineReadback(name: string, options: ReadbackOptions): ScreenMethod<typeof DEFAULTS> {
  checkOptions(name, options, { source: oneOf('color', 'depth'), threshold: isAmount });
  const { source, threshold = DEFAULTS.threshold } = options;
  return defineScreenMethod(
    { name, onGpu: false, needsDepthTexture: source === 'depth' },
    { source, threshold },
    DEFAULTS,
  );
}
