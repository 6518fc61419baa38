import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import type { SharedDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { createHousing, Housings, LENS_SPILL } from './housings.js';
import type { Model } from './lamps/model.js';
import type { Models, ModelsMaker } from './lamps/models.js';
import type { HostFlareOptions } from './light-entity.js';
import { type LightOwner, LightOwners } from './light-owners.js';
import { createLightState, resetLightState } from './light-state.js';
import type { Reporter } from './reporter.js';
import { isShown, type LightMemo, type SceneReader } from './scene-reader.js';
import { createSphere } from './spheres.js';

/** A node that has a flare, or may bring its own. */
interface Source<Node extends object> extends LightMemo {
  /** The node itself is held only while it shines, so that a mark dies with its node. */
  readonly ref: WeakRef<Node>;
  node: Node | null;
  options: HostFlareOptions | null;
  /** The flare whose images have been asked for. */
  loadedFlare: HostFlareOptions['flare'];
  /** Its light while it flares as one, and its lamps while it is a model. */
  single: LightOwner<Node> | null;
  model: Model<Node> | null;
  /** Whether it is a spot that stands for one of its model's lamps. */
  hasLens: boolean;
  /** For how many updates in a row it has not been shown. */
  hiddenFor: number;
}

/** One of the lights of an object, and how much it counts in the object's visibility. */
export interface WeightedLight {
  entity: EntityId;
  weight: number;
}

/** Finding the shape of a mesh with more vertices than this would take a good part of a frame. */
const MAX_BALL_VERTICES = 20_000;

const createSource = <Node extends object>(node: Node): Source<Node> => ({
  ref: new WeakRef(node),
  node: null,
  options: null,
  loadedFlare: undefined,
  single: null,
  model: null,
  hasLens: false,
  hiddenFor: 0,
  listedAt: -1,
});

/** Copies the nodes that have flares into a world. It looks at those nodes alone, however large the scene is. */
export class LightSync<Node extends object> {
  readonly owners: LightOwners<Node>;
  readonly housings: Housings<Node>;
  readonly #sources: Source<Node>[] = [];
  readonly #byNode = new WeakMap<Node, Source<Node>>();
  /** The lights among the nodes of models. Those that a frame does not give options again are dropped. */
  readonly #carried = new Map<Node, Source<Node>>();
  readonly #state = createLightState();
  readonly #sphere = createSphere();
  #models: Models<Node> | null = null;
  #awaitsModels = false;
  #awaitsLight = false;
  #searchesSun = false;

  constructor(
    readonly flares: Flares,
    readonly shared: SharedDevice,
    readonly reader: SceneReader<Node, unknown> & ModelsMaker<Node>,
    readonly reporter: Reporter,
  ) {
    this.owners = new LightOwners(flares);
    this.housings = new Housings(reader, this.owners, (node) => this.#singleOf(node));
  }

  /** The nodes that have a flare, have had one, or may bring their own, in the order in which they came. */
  get followed(): Node[] {
    return this.#sources.flatMap(({ ref }) => ref.deref() ?? []);
  }

  /** True while a later frame will know more of some light. */
  get isWaiting(): boolean {
    return this.#awaitsLight || this.#awaitsModels || this.housings.isWaiting || !!this.#models?.isWaiting;
  }

  /** True while lamps or a panorama's sun are still to be found, but for those of a mesh or an image that keeps changing. */
  get isFindingLamps(): boolean {
    return this.#awaitsModels || this.#searchesSun || this.housings.isWaiting || !!this.#models?.findings.isSearching;
  }

  /** Makes `isFindingLamps` cover each change up to now, also of a mesh that keeps changing. */
  catchUp(): void {
    this.#models?.findings.catchUp();
  }

  /** Starts to follow a node, and returns its entry. */
  follow(node: Node): Pick<Source<Node>, 'options'> {
    let source = this.#byNode.get(node);
    if (!source) {
      source = createSource(node);
      this.#byNode.set(node, source);
      this.#sources.push(source);
    }
    return source;
  }

  /** Gives a node a flare. If it is a model, what finds its lamps starts to load. */
  add(node: Node, options: HostFlareOptions): void {
    const source = this.follow(node);
    if (!source.options && !this.#models && this.#isModel(node, options)) this.reporter.attempt(this.#loadModels);
    source.options = options;
  }

  /** The options that the game has given a node's flare; null if it has given it none. */
  optionsOf(node: Node): HostFlareOptions | null {
    return this.#byNode.get(node)?.options ?? null;
  }

  /** Whether the last update found a node with a flare in the scene. */
  wasShown(node: Node): boolean {
    return !!this.#byNode.get(node)?.node;
  }

  #singleOf(node: Node): LightOwner<Node> | null | undefined {
    return this.#byNode.get(node)?.single ?? (this.#carried.size ? this.#carried.get(node)?.single : null);
  }

  /** The lights of an object, the strongest first. */
  lightsOf(node: Node): WeightedLight[] {
    const model = this.#byNode.get(node)?.model;
    const singles = [node, ...(model?.lights ?? [])].map((each) => ({ light: this.#singleOf(each)?.light, weight: 1 }));
    const lamps = model?.lamps.flatMap(({ lights, chosen }) =>
      lights.map((light) => ({ light, weight: chosen.weight ** 2 })),
    );
    return [...singles, ...(lamps ?? [])].flatMap(({ light, weight }) =>
      light?.exists ? { entity: light.entity, weight } : [],
    );
  }

  /** Whether a mesh glows all over, and so has nothing that could hide its own lamps. */
  isWholeLamp(node: Node): boolean {
    return !!this.#models?.wholeLamps.has(node);
  }

  readonly #loadModels = (): Models<Node> | null => {
    const { flares, shared, reporter, reader, owners } = this;
    const hasOwnFlare = (node: Node): boolean => !!this.#byNode.get(node)?.options;
    this.#models ??= reader.createModels({ flares, shared, reporter, scene: reader, owners, hasOwnFlare });
    this.#awaitsModels ||= !this.#models;
    return this.#models;
  };

  #isModel(node: Node, options: HostFlareOptions): boolean {
    return (options.light?.radius ?? options.light?.type) === undefined && this.reader.mayHaveLamps(node, options);
  }

  /** Reads the lamps of a model. Returns false if it is to flare as one light. */
  #readModel(source: Source<Node>, node: Node, options: HostFlareOptions): boolean {
    const models = this.#models ?? this.#loadModels();
    if (models) {
      source.model ??= models.create();
      models.read(source.model, node, options);
      for (const light of source.model.lights) {
        const carried = this.#carried.get(light) ?? createSource(light);
        this.#carried.set(light, carried);
        carried.options = options;
        carried.hasLens = source.model.hasLens(light);
      }
      if (source.model.isPoint) return false;
      if (source.model.lamps.length || !source.model.isUnsearched) return true;
    }
    // Until its lamps are known, a ball or a cube is close enough to one ball.
    const shape = this.reader.countVertices(node) <= MAX_BALL_VERTICES && this.reader.readShape(node, this.#sphere);
    return shape !== 'ball' && shape !== 'compact';
  }

  /** Images load once a flare shines and not in `addFlare`, so that a name can still get its image from `setImage` after that call. */
  #loadImages(source: Source<Node>, { flare }: HostFlareOptions): void {
    if (flare && flare !== source.loadedFlare) void loadImages(this.shared.device, flare);
    source.loadedFlare = flare;
  }

  #sync(source: Source<Node>, node: Node, updatesPerFrame: number, mayBeModel: boolean): void {
    const { reader } = this;
    if (source.single?.light.exists === false) this.#dropSingle(source);
    const shown = isShown(reader, node);
    const options = shown && (source.options ?? reader.ownFlare?.(node));
    if (!options) {
      this.#hide(source, shown ? 0 : updatesPerFrame);
      return;
    }
    source.node = node;
    if (mayBeModel && source.options && this.#isModel(node, options)) {
      if (this.#readModel(source, node, options)) {
        this.#loadImages(source, options);
        source.hiddenFor = 0;
        if (source.single && source.model?.lamps[0]?.inherit(source.single.light)) source.single = null;
        this.#dropSingle(source);
        return;
      }
    } else if (source.model) this.#dropModel(source);
    const state = resetLightState(this.#state);
    const isOn = reader.readLight(node, state, options, source);
    if (state.isWaiting) this.#awaitsLight = true;
    if (state.isSearching) this.#searchesSun = true;
    if (state.advice) this.reporter.advise(source.single?.light.entity ?? 0, state.advice);
    if (!isOn) {
      this.#hide(source, updatesPerFrame);
      return;
    }
    this.#loadImages(source, options);
    source.single ??= this.owners.add(node, createHousing());
    const { light, housing } = source.single;
    source.single.original = state.original;
    source.hiddenFor = 0;
    if (options.light?.radius !== undefined && !state.original) state.form = 'ball';
    if (housing && (state.form === 'point' || state.type === 'spot'))
      this.housings.fit(node, housing, state, this.#loadModels);
    if (source.hasLens) state.spill = LENS_SPILL;
    light.update(state, options);
  }

  /** One render of a frame may hide what another shows, whose fade must go on. So it is only dropped after some updates. */
  #hide(source: Source<Node>, keepFor: number): void {
    if (++source.hiddenFor < keepFor) {
      source.single?.light.turnOff();
      source.model?.turnOff();
      return;
    }
    this.#dropSingle(source);
    this.#dropModel(source);
    source.node = null;
  }

  #dropSingle(source: Source<Node>): void {
    if (source.single) this.owners.remove(source.single.light);
    source.single = null;
  }

  #dropModel(source: Source<Node>): void {
    source.model?.dispose();
    source.model = null;
  }

  #trySync(source: Source<Node>, node: Node, updatesPerFrame: number, mayBeModel: boolean): void {
    try {
      this.#sync(source, node, updatesPerFrame, mayBeModel);
    } catch (error) {
      this.reporter.caught(`the flare of "${this.reader.nameOf(node)}" is left out`, error);
    }
  }

  /** Brings each light up to date. One that is hidden for `updatesPerFrame` calls in a row loses its entity. */
  update(updatesPerFrame: number): void {
    const sources = this.#sources;
    this.#awaitsLight = this.#searchesSun = this.#awaitsModels = false;
    this.housings.beginFrame();
    this.#models?.beginFrame();
    let kept = 0;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      const node = source.node ?? source.ref.deref();
      if (!node) continue;
      sources[kept++] = source;
      this.#trySync(source, node, updatesPerFrame, true);
    }
    sources.length = kept;
    for (const [node, source] of this.#carried) {
      this.#trySync(source, node, updatesPerFrame, false);
      source.options = null;
      if (!source.single) this.#carried.delete(node);
    }
    this.#models?.endFrame();
  }

  /** Removes every entity. */
  dispose(): void {
    for (const source of [...this.#sources.splice(0), ...this.#carried.values()]) this.#hide(source, 0);
    this.#carried.clear();
  }
}
