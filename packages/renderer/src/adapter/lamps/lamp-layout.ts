import { SPHERE } from 'ecs-flare/internal';
import { createSphere, distanceBetween } from '../spheres.js';
import type { CarriedLight } from './choose-lamps.js';
import type { GlowingPart } from './glowing-part.js';

/** A lamp has moved within its model, or changed its size, once that is by this part of its radius. */
const TOLERANCE = 0.1;

const [first, previous, sphere] = /* @__PURE__ */ Array.from({ length: 3 }, createSphere);

/**
 * How a model's lamps and lights lie to each other, which decides what flares as one and how they weigh. Moving or turning
 * the whole model leaves that as it is.
 */
export class LampLayout<Node> {
  /** For each part and then each light, as of the last `note`: its radius, and how far it is from the first and the previous one. */
  readonly #measures: number[] = [];

  /** The lists are the model's own, and may change in place. */
  constructor(
    readonly parts: readonly GlowingPart<Node>[],
    readonly lights: readonly CarriedLight<Node>[],
  ) {}

  /** Takes the layout as it is now. */
  note(): void {
    this.#measure(true);
  }

  /** Whether it differs from the one that was noted. The lists must be those of then. */
  hasShifted(): boolean {
    return this.#measure(false);
  }

  #measure(notes: boolean): boolean {
    const { parts, lights } = this;
    const measures = this.#measures;
    const count = parts.length + lights.length;
    for (let i = 0; parts.length && count > 1 && i < count; i++) {
      // A light keeps the radius of the last part.
      if (i < parts.length) parts[i].bound(sphere);
      else for (let axis = 0; axis < 3; axis++) sphere[axis] = lights[i - parts.length].state.position[axis];
      if (!i) first.set(sphere);
      const radius = sphere[SPHERE.radius];
      for (let k = 0; k < 3; k++) {
        const measure = k ? i && distanceBetween(sphere, k > 1 ? previous : first) : radius;
        if (notes) measures[i * 3 + k] = measure;
        else if (Math.abs(measure - measures[i * 3 + k]) > radius * TOLERANCE) return true;
      }
      previous.set(sphere);
    }
    return false;
  }
}
