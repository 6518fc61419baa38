import { type Flares, MAX_LIGHTS } from 'ecs-flare';
import type { SharedDevice } from '../../planning/device.js';
import type { HostFlareOptions } from '../light-entity.js';
import type { LightOwners } from '../light-owners.js';
import { createLightState, type LightState } from '../light-state.js';
import type { Reporter } from '../reporter.js';
import type { SceneReader } from '../scene-reader.js';
import { Findings } from './findings.js';
import { createEmission, GlowingPart } from './glowing-part.js';
import type { LampLights } from './lamp-lights.js';
import type { LampReader } from './lamp-reader.js';
import { Model, type ModelContext } from './model.js';
import { holdsPoint } from './place-lamp.js';

/** What the lamps of models need of an adapter. */
export interface ModelsParts<Node> {
  flares: Flares;
  shared: SharedDevice;
  reporter: Reporter;
  scene: SceneReader<Node, unknown>;
  owners: LightOwners<Node>;
  hasOwnFlare(node: Node): boolean;
}

/** The part of an engine's reader that brings `Models`. */
export interface ModelsMaker<Node extends object> {
  /** The first call starts to load what it takes, and it gives null until that has come. */
  createModels(parts: ModelsParts<Node>): Models<Node> | null;
}

/** Lamps leave room for this many lights that the game may add. */
const SPARE_LIGHTS = 32;

/** While there are too many lamps, those that get lights are picked anew once in this many frames. */
const RATION_FRAMES = 30;

const lampState = /* @__PURE__ */ createLightState();
const emission = /* @__PURE__ */ createEmission();

/** The lamps of all the models of one adapter. It is loaded when the first object needs it. */
export class Models<Node extends object> implements ModelContext<Node> {
  readonly scene: SceneReader<Node, unknown>;
  readonly findings: Findings<Node>;
  readonly owners: LightOwners<Node>;
  readonly wholeLamps = new WeakSet<object>();
  readonly hasOwnFlare: (node: Node) => boolean;
  readonly #parts: ModelsParts<Node>;
  /** The first `#count` are the models of this frame, and their options. */
  readonly #models: Model<Node>[] = [];
  readonly #options: HostFlareOptions[] = [];
  #count = 0;
  /** How many lamps wanted a light and how many could have one when they were last rationed, and whether each lit one got one. */
  #rationed = { wanted: 0, room: 0, frame: 0, wasEnough: false };

  constructor(parts: ModelsParts<Node>, reader: LampReader<Node>) {
    this.#parts = parts;
    this.scene = parts.scene;
    this.hasOwnFlare = parts.hasOwnFlare;
    this.findings = new Findings(reader, parts.shared, parts.flares.clock);
    this.owners = parts.owners;
  }

  /** True while a later frame will know more of some lamp. */
  get isWaiting(): boolean {
    return this.findings.isWaiting || this.#models.some((model) => model.isWaiting);
  }

  create(): Model<Node> {
    return new Model(this);
  }

  beginFrame(): void {
    this.findings.beginFrame();
    this.#count = 0;
  }

  /** Reads a model that is shown in this frame. */
  read(model: Model<Node>, node: Node, options: HostFlareOptions): void {
    model.read(node, options);
    this.#models[this.#count] = model;
    this.#options[this.#count++] = options;
  }

  /** Gives the lights that the world has room for to the lamps that are the strongest at the eye. Returns whether all lit ones have one. */
  #ration(all: LampLights<Node>[], room: number): boolean {
    const eye = this.scene.eyeMatrix;
    const strengths = all.map((lamp) => lamp.strengthsAt(eye[12], eye[13], eye[14]));
    const sorted = Float64Array.from(strengths.flatMap((some) => [...some])).sort();
    const least = sorted[sorted.length - room] ?? Infinity;
    let ties = room - sorted.filter((strength) => strength > least).length;
    all.forEach((lamp, i) => {
      lamp.allow(
        Uint8Array.from(strengths[i], (strength) => +(strength > least || (strength === least && ties-- > 0))),
      );
    });
    // A pool of instances may be mostly dark, or shrunk to nothing.
    if (!(sorted[sorted.length - room - 1] > 0)) return true;
    this.#parts.reporter.advise(
      0,
      `the scene has more lamps than the ${MAX_LIGHTS} lights that a world can hold, so only the strongest at the eye flare. Lower maxLamps, or flare fewer objects.`,
    );
    return false;
  }

  /** Brings the lights of all lamps up to date, once each model has been read. */
  endFrame(): void {
    const { lights, clock } = this.#parts.flares;
    const models = this.#models;
    const last = this.#rationed;
    let wanted = 0;
    models.length = this.#options.length = this.#count;
    for (const { lamps } of models) {
      for (const lamp of lamps) {
        lamp.trim(lamp.chosen.part.copyCount);
        wanted += lamp.chosen.part.copyCount;
      }
    }
    const others = Math.max(lights.byEntity.size - this.owners.lampCount, 0);
    const room = Math.max(MAX_LIGHTS - SPARE_LIGHTS - others, 0);
    if (wanted > room) {
      const all = models.flatMap(({ lamps }) => lamps);
      const isDue = wanted !== last.wanted || room !== last.room || clock.frameNumber >= last.frame + RATION_FRAMES;
      if (isDue || all.some(({ isRationed, chosen }) => !isRationed || (last.wasEnough && chosen.part.hasChanged)))
        this.#rationed = { wanted, room, frame: clock.frameNumber, wasEnough: this.#ration(all, room) };
    }
    for (let i = 0; i < models.length; i++) {
      for (const lamp of models[i].lamps) {
        if (wanted <= room) lamp.allow(null);
        lamp.update(this.#options[i]);
      }
    }
  }

  /**
   * For a light that lies within the bounds of a mesh that glows: if it is inside a lamp of that mesh, `state` gets the lamp's
   * place and shape, and if it is just behind one, a size that takes the lamp in. Returns whether it did.
   */
  house(state: LightState, mesh: Node): boolean {
    const { reader } = this.findings;
    let radius = Infinity;
    for (let index = reader.countParts(mesh, mesh) - 1; index >= 0; index--) {
      reader.readEmission(mesh, index, emission);
      const lamps = emission.kind === 'emissive' && this.findings.lampsOf(mesh, index, emission.map);
      if (!lamps || reader.copiesOf(mesh)) continue;
      const part = new GlowingPart(reader, mesh, index);
      part.read(emission, lamps);
      for (const lamp of lamps) {
        part.place(lampState, lamp, -1);
        const { position, facing } = lampState;
        const toLight = position.map((value, i) => state.position[i] - value);
        const distance = Math.hypot(...toLight);
        if (distance > lampState.radius * 1.5) continue;
        if (holdsPoint(lampState, state.position, 1.05)) {
          part.place(state, lamp, -1);
          return true;
        }
        const isBehind = toLight.reduce((sum, value, i) => sum + value * facing[i], 0) < 0;
        if (isBehind && lampState.form !== 'ball') radius = Math.min(radius, distance + Math.hypot(...lampState.axes));
      }
    }
    if (radius < Infinity) Object.assign(state, { form: 'ball', radius });
    return radius < Infinity;
  }
}
