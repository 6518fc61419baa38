import type { EntityId } from 'bitecs';
import type { Flares, FlareView } from 'ecs-flare';
import { BroadPhase, DISC, determinantOf, SPHERE } from 'ecs-flare/internal';
import type { SharedDevice } from '../planning/device.js';
import { isEnclosed } from './enclosure.js';
import type { LightSync } from './light-sync.js';
import { MaskCache } from './mask-cache.js';
import { MeshCache } from './mesh-cache.js';
import { OccluderEntities } from './occluder-entities.js';
import type { Reporter } from './reporter.js';
import type { Rule } from './rule.js';
import { isShown, type Listed, type Reading, type SceneReader } from './scene-reader.js';
import { createSphere } from './spheres.js';
import { StaticSubtree } from './static-subtree.js';

/** With more marked nodes than this, one walk of the scene costs less than a walk from each. */
const MAX_STARTS = 64;

/** A node around the eye is tested for hiding a sun when it is first met, and then once in this many walks. */
const ENCLOSURE_WALKS = 30;

const AS_ORIGINAL: Rule = { asOriginal: true };

/**
 * Copies into a world what lies before a view's lights. Each view walks the marked nodes and turns off what it did not
 * meet, so hiding, moving, reparenting and removing need no events. A node that is not before a light costs one sphere.
 */
export class OccluderSync<Node extends object, Drawn> implements Reading {
  readonly broadPhase = new BroadPhase();
  readonly meshes: MeshCache;
  readonly masks: MaskCache;
  view!: FlareView;
  frontIsCounterClockwise = true;
  hasSunMaps = false;
  hasRays = false;
  mayEnclose = false;
  /** Entities, meshes and masks are freed after between one and two times this many frames without use. */
  keepFrames = 240;
  /** What the engine is to draw, by the record of the entity that stands for it. */
  readonly drawn = new Map<object, Drawn>();
  /** Null for a node that the game has taken out. */
  readonly #rules = new WeakMap<Node, Rule | null>();
  /** The marked nodes; null once they are too many. */
  #starts: WeakRef<Node>[] | null = [];
  /** By each node that is marked as static. Null until the game has marked one so. */
  #subtrees: WeakMap<Node, StaticSubtree<Node>> | null = null;
  readonly #syncs = new Map<Node, OccluderEntities<Drawn>>();
  /** Those that the last walk met. */
  readonly #met: { node: Node; sync: OccluderEntities<Drawn> }[] = [];
  readonly #sphere = createSphere();
  /** Those of the last walk that are due for the test of enclosing, if the view has a sun. */
  readonly #aroundEye: Node[] = [];
  #hasSun = false;
  #walks = 0;
  /** How many nodes the last walk from the marks came by. */
  #walked = 0;

  constructor(
    readonly flares: Flares,
    shared: SharedDevice,
    readonly reporter: Reporter,
    readonly lights: LightSync<Node>,
  ) {
    this.meshes = new MeshCache(flares);
    this.masks = new MaskCache(flares, shared);
  }

  /** Gives a node and all below it a rule, or with null takes them out. A static subtree that holds it is sorted anew. */
  mark(reader: SceneReader<Node, Drawn>, node: Node, rule: Rule | null): void {
    if (rule?.static) this.#subtrees ??= new WeakMap();
    for (let at: Node | null = node; at && this.#subtrees; at = reader.parentOf(at)) this.#subtrees.delete(at);
    if (rule && this.#starts && !this.#starts.some((start) => start.deref() === node)) {
      this.#starts = this.#starts.length < MAX_STARTS ? [...this.#starts, new WeakRef(node)] : null;
    }
    this.#rules.set(node, rule);
    this.#walked = 0;
  }

  nodeOf(entity: EntityId): Node | undefined {
    for (const [node, sync] of this.#syncs) if (sync.owns(entity)) return node;
    return undefined;
  }

  #ruleOf(reader: SceneReader<Node, Drawn>, node: Node): Rule | null {
    for (let at: Node | null = node; at; at = reader.parentOf(at)) {
      const rule = this.#rules.get(at);
      if (rule !== undefined) return rule;
    }
    return this.#starts?.length === 0 ? AS_ORIGINAL : null;
  }

  #holdsEye(sphere: Float64Array): boolean {
    const { inverse } = this.view.camera;
    const square = (sphere[0] - inverse[12]) ** 2 + (sphere[1] - inverse[13]) ** 2 + (sphere[2] - inverse[14]) ** 2;
    return square < sphere[SPHERE.radius] ** 2;
  }

  #read(reader: SceneReader<Node, Drawn>, node: Node): void {
    const rule = this.#ruleOf(reader, node);
    if (!rule) return;
    const isStated = rule.asOriginal || rule.opacity !== undefined;
    if (!isStated && this.lights.picturesLight(reader, node, this.broadPhase)) return;
    let sync = this.#syncs.get(node);
    if (sync?.walk === this.#walks) return;
    if (!sync) {
      sync = new OccluderEntities(this.flares, this.drawn);
      this.#syncs.set(node, sync);
    }
    if (sync.walk !== this.#walks - 1) this.#met.push({ node, sync });
    sync.walk = this.#walks;
    sync.usedAt = this.flares.clock.frameNumber;
    this.mayEnclose = this.#hasSun && !isStated && this.#walks >= sync.enclosureWalk && this.#holdsEye(this.#sphere);
    if (this.mayEnclose) {
      sync.enclosureWalk = this.#walks + ENCLOSURE_WALKS;
      this.#aroundEye.push(node);
    }
    try {
      reader.readOccluder(node, this.#sphere, rule, sync, this);
    } catch (error) {
      this.reporter.caught(`"${reader.nameOf(node)}" does not hide lights as it should`, error);
    }
  }

  #consider(reader: SceneReader<Node, Drawn>, node: Node): void {
    try {
      const sphere = this.#sphere;
      if (!reader.bound(node, sphere, this)) return;
      // One with NaN in its place goes on, for the core to report.
      if (this.broadPhase.admits(sphere) || Number.isNaN(sphere[0] + sphere[1] + sphere[2])) this.#read(reader, node);
    } catch (error) {
      if (this.#ruleOf(reader, node)) this.reporter.caught(`"${reader.nameOf(node)}" does not hide lights`, error);
    }
  }

  #visit(reader: SceneReader<Node, Drawn>, node: Node): void {
    const children = reader.childrenIfShown(node);
    this.#walked++;
    if (!children) return;
    if (this.#subtrees && this.#rules.get(node)?.static) {
      this.#visitStatic(reader, node, children.length);
      return;
    }
    this.#consider(reader, node);
    for (let i = 0; i < children.length; i++) this.#visit(reader, children[i]);
  }

  #visitStatic(reader: SceneReader<Node, Drawn>, root: Node, childCount: number): void {
    let subtree = this.#subtrees?.get(root);
    if (subtree?.childCount !== childCount) {
      subtree = new StaticSubtree(reader, root, (node) => this.#rules.has(node));
      this.#subtrees?.set(root, subtree);
    }
    subtree.search(this.broadPhase, (node) => {
      this.#walked++;
      if (isShown(reader, node)) this.#consider(reader, node);
    });
    for (const node of subtree.walked) if (isShown(reader, node)) this.#visit(reader, node);
  }

  #walk(reader: SceneReader<Node, Drawn>): void {
    const starts = this.#starts;
    this.#walked = 0;
    if (!starts || (!starts.length && reader.hasStandIns)) {
      for (let i = 0; i < reader.roots.length; i++) this.#visit(reader, reader.roots[i]);
      return;
    }
    for (let i = 0; i < starts.length; i++) {
      const node = starts[i].deref();
      if (!node || !this.#rules.get(node) || !isShown(reader, node)) continue;
      // One under another marked node is reached from there.
      let above = reader.roots.includes(node) ? null : reader.parentOf(node);
      while (above && !this.#rules.get(above)) above = reader.parentOf(above);
      if (!above) this.#visit(reader, node);
    }
  }

  #describe(view: FlareView): void {
    const { matrix, projection: p } = view.camera;
    this.view = view;
    this.frontIsCounterClockwise = (p[0] * p[5] - p[1] * p[4]) * view.frame.forward * determinantOf(matrix) < 0;
    this.hasSunMaps = this.hasRays = this.#hasSun = false;
    this.#aroundEye.length = 0;
    for (let i = 0; i < view.frame.lightCount; i++) {
      const { slot, methods, occluderLayers } = view.selection.lights[i];
      if (!occluderLayers) continue;
      if (!view.frame.discs[slot][DISC.radius]) this.#hasSun = true;
      const method = methods[0].screenSpace ? methods[1] : methods[0];
      if (method.onGpu) this.hasSunMaps = true;
      else this.hasRays = true;
    }
  }

  /** Syncs the occluders of a view whose sun cameras are computed. `listed`, if given, holds all that can be one. */
  update(reader: SceneReader<Node, Drawn>, view: FlareView, listed: Listed<Node> | null): void {
    this.broadPhase.reset(view);
    this.#walks++;
    this.#describe(view);
    if (this.hasSunMaps || this.hasRays) {
      if (listed && listed.count < this.#walked) listed.visitAll((node) => this.#consider(reader, node));
      else this.#walk(reader);
    }
    const met = this.#met;
    let kept = 0;
    for (let i = 0; i < met.length; i++) {
      const { node, sync } = met[i];
      sync.finish();
      if (sync.walk === this.#walks) met[kept++] = met[i];
      else if (!isShown(reader, node)) {
        // It may be gone for good, and nothing of ours should keep it.
        sync.trim(true);
        this.#syncs.delete(node);
      }
    }
    met.length = kept;
  }

  /** After culling: tells the game, once, of a node that surrounds the eye and wholly hides a sun. */
  reportEnclosures(reader: SceneReader<Node, Drawn>, view: FlareView): void {
    for (const node of this.#aroundEye) {
      const sync = this.#syncs.get(node);
      const sun = view.selection.lights
        .slice(0, view.frame.lightCount)
        .find(
          (light) =>
            !view.frame.discs[light.slot][DISC.radius] && isEnclosed(view, light, (entity) => !!sync?.owns(entity)),
        );
      if (!sync || !sun) continue;
      sync.enclosureWalk = Infinity;
      const mend =
        'If it is a sky, call removeOccluder on it. If it is a room, addOccluder(it, { opacity: 1 }) ends this message.';
      this.reporter.advise(sun.entity, `"${reader.nameOf(node)}" surrounds the eye and hides the whole sun. ${mend}`);
    }
  }

  /** Frees what has long been out of use, or with `all`, every entity. Call it in each frame. */
  evict(all = false): void {
    const { frameNumber } = this.flares.clock;
    if (!all && frameNumber % this.keepFrames) return;
    for (const [node, sync] of this.#syncs) {
      const isIdle = all || sync.usedAt < frameNumber - this.keepFrames;
      sync.trim(isIdle);
      if (isIdle) this.#syncs.delete(node);
    }
    this.meshes.evict(frameNumber - this.keepFrames);
    this.masks.evict(frameNumber - this.keepFrames);
  }
}
