import type { HostFlareOptions, LightEntity } from '../light-entity.js';
import type { LightOwners } from '../light-owners.js';
import { createLightState } from '../light-state.js';
import type { ChosenLamp } from './choose-lamps.js';

const state = /* @__PURE__ */ createLightState();

/** The lights of one lamp: one for each copy that the engine draws of its mesh. */
export class LampLights<Node> {
  /** By copy. Null for one that has no size, or that the world has no room for. */
  readonly lights: (LightEntity | null)[] = [];
  /** By copy: 1 if it may have a light. Null if all may. */
  #allowed: Uint8Array | null = null;
  #options: HostFlareOptions | null = null;
  #isDue = true;

  constructor(
    public chosen: ChosenLamp<Node>,
    readonly owners: LightOwners<Node>,
  ) {}

  get isRationed(): boolean {
    return !!this.#allowed;
  }

  /** Takes the lamp as it has been chosen anew, or the one that has taken its place after an edit. */
  adopt(chosen: ChosenLamp<Node>): void {
    this.#isDue ||= chosen.weight !== this.chosen.weight || chosen.lamp !== this.chosen.lamp;
    this.chosen = chosen;
  }

  /** Takes the light that its model has flared as so far, with its fade and its reading. Returns whether it could. */
  inherit(light: LightEntity): boolean {
    const { part } = this.chosen;
    if (part.copies || this.lights[0]) return false;
    this.owners.turnIntoLamp(light, part.node);
    this.lights[0] = light;
    return true;
  }

  /** How much light each copy sends to an eye. */
  strengthsAt(x: number, y: number, z: number): Float64Array {
    const { part, lamp } = this.chosen;
    return new Float64Array(part.copyCount).map((_, copy) => {
      part.place(state, lamp, copy);
      part.shine(state, lamp, copy);
      const [dx, dy, dz] = state.position;
      const area = (lamp.area * state.radius ** 2) / lamp.radius ** 2;
      return (state.intensity * area) / Math.max((dx - x) ** 2 + (dy - y) ** 2 + (dz - z) ** 2, state.radius ** 2) || 0;
    });
  }

  /** Says which copies may have a light, and takes it from the others at once. */
  allow(allowed: Uint8Array | null): void {
    this.#isDue ||= !!(allowed ?? this.#allowed);
    this.#allowed = allowed;
    for (let copy = 0; allowed && copy < this.lights.length; copy++) if (!allowed[copy]) this.#drop(copy);
  }

  #drop(copy: number): void {
    const light = this.lights[copy];
    if (light) this.owners.remove(light);
    this.lights[copy] = null;
  }

  /** Removes the lights from one copy on. */
  trim(count: number): void {
    for (let copy = count; copy < this.lights.length; copy++) this.#drop(copy);
    if (this.lights.length > count) this.lights.length = count;
  }

  /** Puts the lights out until the next `update`. */
  turnOff(): void {
    for (const light of this.lights) if (light?.exists) light.turnOff();
    this.#isDue = true;
  }

  /** Brings the lights up to date. While nothing has changed, that costs the same for any number of them. */
  update(options: HostFlareOptions): void {
    const { lights } = this;
    const { part, lamp, weight } = this.chosen;
    const isGone = lights.find(Boolean)?.exists === false;
    if (!(this.#isDue || part.hasChanged || options !== this.#options || isGone)) return;
    const count = part.copyCount;
    const allowed = this.#allowed;
    const isTinted = !!part.copies?.colors;
    this.#isDue = false;
    this.#options = options;
    this.trim(count);
    state.weight = weight;
    part.shine(state, lamp, -1);
    for (let copy = 0; copy < count; copy++) {
      if (allowed && !allowed[copy]) continue;
      part.place(state, lamp, copy);
      if (isTinted) part.shine(state, lamp, copy);
      // Games hide an instance by scaling it to nothing.
      const isShown = state.radius > 0;
      if (!isShown || lights[copy]?.exists === false) this.#drop(copy);
      if (!isShown) continue;
      lights[copy] ??= this.owners.add(part.node, null, part.copies ? copy : -1).light;
      lights[copy]?.update(state, options);
    }
  }
}
