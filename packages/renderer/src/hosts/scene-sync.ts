import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import type { DrawingDevice, GuestDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { type HostFlareOptions, type LightState, LightSync, resetLightState } from './light-sync.js';
import { MaskCache } from './mask-cache.js';
import { type CachedMesh, type Geometry, MeshCache } from './mesh-cache.js';
import { OccluderSync } from './occluder-sync.js';

/** How to read one engine's scene graph. */
export interface SceneReader<Node> {
  /** Whether a value is a node. */
  isNode(value: unknown): boolean;
  /** Its children, or null if it and they are hidden. */
  childrenIfShown(node: Node): readonly Node[] | null;
  /** The flare of a node that brings its own. */
  ownFlare?(node: Node): HostFlareOptions | null;
  /** Fills `state`, and returns false if the light is off. */
  readLight(node: Node, state: LightState): boolean;
  /** Whether `readOccluder` has anything to say of it. */
  isMesh(node: Node): boolean;
  readOccluder(node: Node, sync: OccluderSync): void;
}

/** What the game has said of a node, and the entities that stand for it while it is shown. */
export interface Marks {
  flare: HostFlareOptions | null;
  /** Null takes the parent's. */
  occludes: boolean | null;
  light: LightSync | null;
  occluders: OccluderSync | null;
  seenAt: number;
}

/** Meshes and masks are freed after between one and two times this many frames without use. */
const KEEP_FRAMES = 240;

/**
 * Mirrors an engine's scene into a world. Each frame walks the scene and then drops what it did not meet, so hiding,
 * moving, reparenting and removing need no events, and the marks die with their nodes.
 */
export class SceneSync<Node extends { name: string }> {
  readonly meshes: MeshCache;
  readonly masks: MaskCache;
  reader!: SceneReader<Node>;
  /** Whether unmarked nodes occlude. */
  everythingOccludes = false;
  /** Whether the game has marked any occluder. */
  hasOccluders = false;
  readonly #flares: Flares;
  readonly #device: DrawingDevice;
  readonly #marks = new WeakMap<Node, Marks>();
  /** The nodes that have entities. */
  readonly #live: [Node, Marks][] = [];
  readonly #state = resetLightState();

  constructor(flares: Flares, guest: GuestDevice) {
    this.#flares = flares;
    this.#device = guest.device;
    this.meshes = new MeshCache(flares);
    this.masks = new MaskCache(flares, guest);
  }

  /** A node's marks, which are made on first use. */
  marksOf(node: Node): Marks {
    let marks = this.#marks.get(node);
    if (!marks) {
      marks = { flare: null, occludes: null, light: null, occluders: null, seenAt: -1 };
      this.#marks.set(node, marks);
    }
    return marks;
  }

  /** The node that an entity stands for. */
  nodeOf(entity: EntityId): Node | undefined {
    const owns = ([, { light, occluders }]: [Node, Marks]): boolean =>
      light?.entity === entity || !!occluders?.placed.some((placed) => placed.entity === entity);
    return this.#live.find(owns)?.[0];
  }

  /** Whether a cached mesh has yet to be checked in this frame. It counts as used either way. */
  isFirstUse(cached: CachedMesh): boolean {
    const isFirst = cached.usedAt !== this.#flares.clock.frameNumber;
    cached.usedAt = this.#flares.clock.frameNumber;
    return isFirst;
  }

  /** Gives a cached mesh new geometry. A malformed one is reported and left out, and the game goes on. */
  load(cached: CachedMesh, node: Node, geometry: Geometry): void {
    try {
      cached.load(geometry);
    } catch (error) {
      this.#device.onError(new Error(`${(error as Error).message} The mesh "${node.name}" does not occlude.`));
    }
  }

  /** Images load now and not in `addFlare`, so that a name can still get its picture from `setImage` after that call. */
  #createLight(options: HostFlareOptions): LightSync {
    if (options.flare) void loadImages(this.#device, options.flare);
    return new LightSync(this.#flares, options);
  }

  #visit(node: Node, inherited: boolean): void {
    const { reader } = this;
    const children = reader.childrenIfShown(node);
    if (!children) return;
    const known = this.#marks.get(node);
    const occludes = known?.occludes ?? inherited;
    const flare = known?.flare ?? reader.ownFlare?.(node);
    const shines = flare && reader.readLight(node, resetLightState(this.#state));
    const hides = occludes && reader.isMesh(node);
    const marks = shines || hides ? (known ?? this.marksOf(node)) : null;
    if (marks && marks.seenAt !== this.#flares.clock.frameNumber) {
      if (marks.seenAt < 0) this.#live.push([node, marks]);
      marks.seenAt = this.#flares.clock.frameNumber;
      if (marks.light && (!shines || marks.light.options !== flare)) {
        marks.light.remove();
        marks.light = null;
      }
      if (shines) {
        marks.light ??= this.#createLight(flare);
        marks.light.update(this.#state);
      }
      if (hides) {
        marks.occluders ??= new OccluderSync(this.#flares);
        reader.readOccluder(node, marks.occluders);
      }
      marks.occluders?.finish();
    }
    for (let i = 0; i < children.length; i++) this.#visit(children[i], occludes);
  }

  /** Walks some roots. Call it for all of them in each frame, then `sweep`. */
  walk(roots: readonly Node[]): void {
    for (let i = 0; i < roots.length; i++) this.#visit(roots[i], this.everythingOccludes);
  }

  /** Removes the entities of nodes that this frame did not meet, or with `all`, of every node. */
  sweep(all = false): void {
    const live = this.#live;
    const frame = this.#flares.clock.frameNumber;
    for (let i = live.length - 1; i >= 0; i--) {
      const marks = live[i][1];
      if (marks.seenAt === frame && !all) continue;
      marks.light?.remove();
      marks.occluders?.finish();
      marks.light = null;
      marks.seenAt = -1;
      live[i] = live[live.length - 1];
      live.pop();
    }
    if (frame % KEEP_FRAMES) return;
    this.meshes.evict(frame - KEEP_FRAMES);
    this.masks.evict(frame - KEEP_FRAMES);
  }
}
