import { DEFAULT_MAX_LAMPS, type HostFlareOptions } from '../light-entity.js';
import type { LightOwners } from '../light-owners.js';
import { createLightState, resetLightState } from '../light-state.js';
import type { SceneReader } from '../scene-reader.js';
import { isShown } from '../scene-reader.js';
import { createSphere } from '../spheres.js';
import { type CarriedLight, chooseLamps, hasParted, type Merge } from './choose-lamps.js';
import type { Findings } from './findings.js';
import { brightestOf, createEmission, GlowingPart } from './glowing-part.js';
import { LampLayout } from './lamp-layout.js';
import { LampLights } from './lamp-lights.js';

/** What all the models of an adapter share. */
export interface ModelContext<Node> {
  readonly scene: SceneReader<Node, unknown>;
  readonly findings: Findings<Node>;
  readonly owners: LightOwners<Node>;
  /** The meshes that glow all over in one material. */
  readonly wholeLamps: WeakSet<object>;
  /** Whether the game has given a node a flare of its own. */
  hasOwnFlare(node: Node): boolean;
}

/** Lamps that keep moving within their model are chosen anew only once in this many frames. */
const SHIFT_FRAMES = 16;

/** An unlit colour under this is a silhouette, and gives a flare no hue. */
const MIN_HUE = 0.1;

/** The parts of each mesh that have glowed. Such a part stays a lamp while it is dark. */
const haveGlowed = /* @__PURE__ */ new WeakMap<object, Set<number>>();

const sphere = /* @__PURE__ */ createSphere();

const emission = /* @__PURE__ */ createEmission();

/** Whether an instance's tint takes an unlit colour over white. */
function hasBrightCopy(colors: ArrayLike<number> | null | undefined, level: number): boolean {
  for (let i = 0; colors && i < colors.length; i++) if (colors[i] * level > 1) return true;
  return false;
}

/** An object that has a flare, and the lamps and the lights in and below it. */
export class Model<Node extends object> {
  /** The strongest first. */
  lamps: LampLights<Node>[] = [];
  /** The lights among its nodes that flare. */
  lights: readonly Node[] = [];
  /** Whether a part that glows has yet to be searched. */
  isUnsearched = false;
  /** Whether its lamps have moved within it, and have yet to be chosen anew. */
  isWaiting = false;
  /** The parts that glow and the lights, in the order of the last walk. */
  readonly #parts: GlowingPart<Node>[] = [];
  readonly #allLights: CarriedLight<Node>[] = [];
  readonly #layout = new LampLayout(this.#parts, this.#allLights);
  /** The frame in which a shift within it last led to a new choice. */
  #shiftedAt = -Infinity;
  /** Whether this walk has met a light, or a part that has changed. */
  #mayHaveShifted = false;
  #merges: Merge<Node>[] = [];
  #partCount = 0;
  #lightCount = 0;
  #needsChoice = true;
  #most = 0;
  /** Whether any walk has met a part that glows; and below the object itself, a lamp or a light, and an opaque lamp. */
  #hasGlowed = false;
  #hasCarried = false;
  #hasCarriedOpaque = false;

  constructor(readonly context: ModelContext<Node>) {}

  /** Whether nothing in it glows or has, so that it flares as one point. */
  get isPoint(): boolean {
    return !this.#hasGlowed && !this.#hasCarried && !this.isUnsearched;
  }

  /** Whether one of the lights that flare stands for a lamp too. */
  hasLens(light: Node): boolean {
    for (const { pair } of this.#merges) if ('node' in pair[1] && pair[1].node === light) return true;
    return false;
  }

  /** Adds a part that shines as `emission` says. */
  #addPart(node: Node, index: number): void {
    const { findings, wholeLamps } = this.context;
    const lamps = findings.lampsOf(node, index, emission.map);
    this.isUnsearched ||= !lamps;
    if (!lamps?.length) return;
    const parts = this.#parts;
    const at = this.#partCount++;
    if (parts[at]?.node !== node || parts[at].index !== index) {
      const known = parts.findIndex((part, i) => i > at && part.node === node && part.index === index);
      parts.splice(at, 0, known < 0 ? new GlowingPart(findings.reader, node, index) : parts.splice(known, 1)[0]);
      this.#needsChoice = true;
    }
    parts[at].read(emission, lamps);
    this.#mayHaveShifted ||= parts[at].hasChanged;
    if (parts[at].hasNewRanks) {
      this.#needsChoice = true;
      wholeLamps[!emission.map && findings.reader.countParts(node, node) === 1 ? 'add' : 'delete'](node);
    }
    this.#hasGlowed = true;
  }

  /** Reads a part into `emission`, and returns whether it glows or has. */
  #glows(node: Node, index: number): boolean {
    const { reader } = this.context.findings;
    reader.readEmission(node, index, emission);
    const glowed = haveGlowed.get(node);
    if (glowed?.has(index)) {
      if (emission.kind === 'none') emission.color.fill(0);
      return true;
    }
    const level = brightestOf(emission.color);
    const isOverWhite = emission.kind === 'unlit' && (level > 1 || hasBrightCopy(reader.copiesOf(node)?.colors, level));
    if (emission.kind !== 'emissive' && !isOverWhite) return false;
    haveGlowed.set(node, (glowed ?? new Set<number>()).add(index));
    return true;
  }

  /** Adds a mesh that emits nothing, and glows all over because the game has given it a flare. */
  #addWhole(node: Node, count: number): void {
    for (let index = 0; index < count; index++) {
      this.context.findings.reader.readEmission(node, index, emission);
      const level = brightestOf(emission.color);
      if (emission.kind === 'unlit')
        for (let i = 0; i < 3; i++) emission.color[i] = level > MIN_HUE ? emission.color[i] / level : 1;
      emission.map = null;
      this.#addPart(node, index);
    }
  }

  #addLight(node: Node, options: HostFlareOptions): void {
    const at = this.#lightCount++;
    if (this.#allLights[at]?.node !== node) {
      this.#allLights[at] = { node, state: createLightState() };
      this.#needsChoice = true;
    }
    const { state } = this.#allLights[at];
    const wasLit = state.intensity > 0;
    this.context.scene.readLight(node, resetLightState(state), options);
    this.#needsChoice ||= wasLit !== state.intensity > 0;
    this.#hasCarried = this.#mayHaveShifted = true;
  }

  #visit(node: Node, top: Node, options: HostFlareOptions): void {
    const { scene, findings, hasOwnFlare } = this.context;
    if (!scene.isSwitchedOn(node) || (node !== top && (hasOwnFlare(node) || scene.isHelper?.(node)))) return;
    const children = scene.childrenOf(node);
    const count = findings.reader.countParts(node, top);
    let glows = false;
    for (let index = 0; index < count; index++) {
      if (!this.#glows(node, index)) continue;
      glows = this.#hasGlowed = true;
      this.#hasCarried ||= node !== top;
      this.#hasCarriedOpaque ||= node !== top && !emission.isSeeThrough;
      this.#addPart(node, index);
    }
    if (!count && findings.reader.isLight(node)) this.#addLight(node, options);
    for (let i = 0; i < children.length; i++) this.#visit(children[i], top, options);
    if (node !== top || !count || glows || this.#hasCarriedOpaque) return;
    // A body with lamps or lights on it does not glow, even while they are hidden. A ball with a corona or a light in it does.
    if (!this.#hasCarried || scene.readShape(node, sphere) === 'ball') this.#addWhole(node, count);
  }

  #choose(): void {
    const { owners } = this.context;
    const { lamps, lights, merges } = chooseLamps(this.#parts, this.#allLights, this.#most);
    const old = new Set(this.lamps);
    const take = (isSame: (other: LampLights<Node>) => boolean): LampLights<Node> | undefined => {
      for (const other of old) if (isSame(other) && old.delete(other)) return other;
      return undefined;
    };
    const kept = lamps.map(({ part, lamp }) => take(({ chosen }) => chosen.part === part && chosen.lamp === lamp));
    this.lights = lights;
    // After an edit of its vertices, a mesh's new lamps take over the fades of its old ones.
    this.lamps = lamps.map((chosen, i) => {
      const { part } = chosen;
      const isReplaced = ({ chosen: last }: LampLights<Node>): boolean =>
        last.part === part && !part.lamps.includes(last.lamp);
      const lampLights = kept[i] ?? take(isReplaced) ?? new LampLights(chosen, owners);
      lampLights.adopt(chosen);
      return lampLights;
    });
    this.#merges = merges;
    this.#layout.note();
    this.isWaiting = false;
    for (const lampLights of old) lampLights.trim(0);
  }

  /** Whether its lamps have moved within it, and are due to be chosen anew for that. */
  #takesShift(): boolean {
    const { frameNumber } = this.context.findings.clock;
    this.isWaiting ||= this.#mayHaveShifted && this.#layout.hasShifted();
    if (!this.isWaiting || frameNumber < this.#shiftedAt + SHIFT_FRAMES) return false;
    this.#shiftedAt = frameNumber;
    return true;
  }

  /** Walks the object, and chooses its lamps anew if any has come, gone, shifted or changed its strength. */
  read(node: Node, options: HostFlareOptions): void {
    const { scene, findings } = this.context;
    const instances = findings.reader.instanceNodesOf?.(node);
    this.#partCount = this.#lightCount = 0;
    this.isUnsearched = this.#mayHaveShifted = false;
    this.#visit(node, node, options);
    for (let i = 0; instances && i < instances.length; i++)
      if (isShown(scene, instances[i]) && !this.context.hasOwnFlare(instances[i]))
        this.#visit(instances[i], instances[i], options);
    const most = (options.maxLamps ?? DEFAULT_MAX_LAMPS) * (1 + (instances?.length ?? 0));
    const hasLost = this.#parts.length > this.#partCount || this.#allLights.length > this.#lightCount;
    if (!(this.#needsChoice || hasLost || most !== this.#most || this.#merges.some(hasParted) || this.#takesShift()))
      return;
    this.#parts.length = this.#partCount;
    this.#allLights.length = this.#lightCount;
    this.#needsChoice = false;
    this.#most = most;
    this.#choose();
  }

  /** Puts its lamps out until the next frame that shows it. */
  turnOff(): void {
    for (const lampLights of this.lamps) lampLights.turnOff();
  }

  /** Removes its lamps' lights. */
  dispose(): void {
    for (const lampLights of this.lamps.splice(0)) lampLights.trim(0);
  }
}
