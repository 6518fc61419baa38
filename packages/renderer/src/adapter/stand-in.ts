// A stand-in is a flare of ours in the place of one of the engine's own, whose picture it keeps.
import type { Flare } from 'ecs-flare';
import type { HostFlareOptions } from './light-entity.js';
import type { LightState } from './light-state.js';

/** three's `Lensflare` tests a square of 16 pixels. At 1080 pixels and 50°, this is its half angle, in radians. */
const HALF_ANGLE = 0.007;

/** How many distinct flares are remembered, so that equal stand-ins share one. */
const SHARED_FLARES = 256;

/** Makes a placed light the small flat disc that is measured for the engine's own flare, as an eye at x, y, z sees it. */
export function shapeAsDisc(state: LightState, x: number, y: number, z: number): void {
  const { position } = state;
  const away = Math.hypot(position[0] - x, position[1] - y, position[2] - z);
  // In steps, so that a moving light seldom has to be told.
  state.radius = HALF_ANGLE * 1.1 ** Math.round(Math.log(away) / Math.log(1.1));
  state.fogDistance = 0;
  state.form = 'disc';
}

/** Makes the flares of stand-ins. */
export class StandInFlares<Definition> {
  readonly #shared = new Map<string, Flare>();

  constructor(readonly create: (definition: Definition) => Flare) {}

  /** The options of a flare that, like the engines' own, comes and goes at once. It throws if the definition is wrong. */
  optionsOf(definition: Definition): HostFlareOptions {
    const key = JSON.stringify(definition);
    if (this.#shared.size > SHARED_FLARES) this.#shared.clear();
    const flare = this.#shared.get(key) ?? this.create(definition);
    this.#shared.set(key, flare);
    return { flare, fadeInSeconds: 0, fadeOutSeconds: 0 };
  }
}
