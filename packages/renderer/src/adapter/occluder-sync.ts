import type { EntityId } from 'bitecs';
import type { Flares, FlareView } from 'ecs-flare';
import { BroadPhase, DISC, determinantOf, PROJECTED } from 'ecs-flare/internal';
import type { SharedDevice } from '../planning/device.js';
import { isEnclosed } from './enclosure.js';
import type { Original } from './light-state.js';
import type { LightSync } from './light-sync.js';
import { Marks } from './marks.js';
import { MaskCache } from './mask-cache.js';
import { MeshCache } from './mesh-cache.js';
import { OccluderEntities } from './occluder-entities.js';
import type { Reporter } from './reporter.js';
import type { Rule } from './rule.js';
import { hasSameItems } from './same-items.js';
import { isShown, type Listed, type Reading, type SceneReader } from './scene-reader.js';
import { createSphere, holdsEye } from './spheres.js';
import { StaticSubtree } from './static-subtree.js';

/** A node around the eye is tested for hiding a sun when it is first met, and then once in this many walks. */
const ENCLOSURE_WALKS = 30;

/** Among many lights, a node that lay before one is taken to do so still, and tested again after at least this many walks. */
const RETEST_WALKS = 16;

const UNMARKED: Rule = {};
const AS_ORIGINAL: Rule = { asOriginal: true };

/**
 * Copies into a world what lies before a view's lights. Each view walks the marked nodes, or with no mark the whole scene,
 * and turns off what it did not meet, so hiding, moving, reparenting and removing need no events. A node that is not before
 * a light costs one sphere. An unmarked node hides stand-ins by the engine's own rule, with entities of its own for that.
 */
export class OccluderSync<Node extends object, Drawn> implements Reading {
  readonly broadPhase = new BroadPhase();
  readonly meshes: MeshCache;
  readonly masks: MaskCache;
  view!: FlareView;
  walk = 0;
  frontIsCounterClockwise = true;
  hasSun = false;
  hasSunMaps = false;
  hasRays = false;
  /** Entities, meshes and masks are freed after between one and two times this many frames without use. */
  keepFrames = 240;
  /** What the engine is to draw, by the record of the entity that stands for it. */
  readonly drawn = new Map<object, Drawn>();
  readonly #marks = new Marks<Node>();
  /** By each node that is marked as static. Null until the game has marked one so. */
  #subtrees: WeakMap<Node, StaticSubtree<Node>> | null = null;
  /** Each node's entities: those that hide as the picture shows, and those that hide stand-ins. */
  readonly #pictured = new Map<Node, OccluderEntities<Drawn>>();
  readonly #asOriginal = new Map<Node, OccluderEntities<Drawn>>();
  /** Those that the last walk met. */
  readonly #met: { node: Node; sync: OccluderEntities<Drawn>; owner: Map<Node, OccluderEntities<Drawn>> }[] = [];
  /** The stand-ins among the view's lights that need occluders, and whether there are others. */
  readonly #standIns: { entity: EntityId; original: Original }[] = [];
  #hasOthers = false;
  /** The lights that the node being read does not hide. */
  readonly #spared: EntityId[] = [];
  readonly #sphere = createSphere();
  /** Those of the last walk that are due for the test of enclosing, if the view has a sun. */
  readonly #aroundEye: Node[] = [];
  #retests = 0;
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

  /** `Marks.set`. A static subtree that holds it is sorted anew. */
  mark(reader: SceneReader<Node, Drawn>, node: Node, rule: Rule | null | undefined): void {
    if (rule?.static) this.#subtrees ??= new WeakMap();
    for (let at: Node | null = node; at && this.#subtrees; at = reader.parentOf(at)) this.#subtrees.delete(at);
    this.#marks.set(node, rule);
    this.#walked = 0;
  }

  nodeOf(entity: EntityId): Node | undefined {
    return [...this.#pictured, ...this.#asOriginal].find(([, sync]) => sync.owns(entity))?.[0];
  }

  /** Adds a node's occluders by a rule, for all lights but the `#spared`. */
  #read(reader: SceneReader<Node, Drawn>, node: Node, rule: Rule): void {
    const owner = rule.asOriginal ? this.#asOriginal : this.#pictured;
    let sync = owner.get(node);
    if (sync?.walk === this.walk) return;
    if (!sync) {
      sync = new OccluderEntities(this.flares, this.drawn);
      owner.set(node, sync);
    }
    if (sync.walk !== this.walk - 1) this.#met.push({ node, sync, owner });
    sync.walk = this.walk;
    sync.usedAt = this.flares.clock.frameNumber;
    sync.spare(this.#spared);
    const sphere = this.#sphere;
    const isStated = rule.asOriginal || rule.opacity !== undefined;
    const mayEnclose = this.hasSun && !isStated && this.walk >= sync.enclosureWalk && holdsEye(sphere, this.view);
    if (mayEnclose) {
      sync.enclosureWalk = this.walk + ENCLOSURE_WALKS;
      this.#aroundEye.push(node);
    }
    const admitsCopy = this.lights.isWholeLamp(node) ? this.#mayHideOthers.bind(this, node) : null;
    try {
      reader.readOccluder(node, { sphere, rule, entities: sync, reading: this, mayEnclose, admitsCopy });
    } catch (error) {
      this.reporter.caught(`"${reader.nameOf(node)}" does not hide lights as it should`, error);
    }
  }

  /** Whether a sphere may lie before a light that is no lamp of one copy of a mesh. */
  #mayHideOthers(mesh: Node, sphere: Float64Array, copy: number): boolean {
    const { broadPhase } = this;
    for (let i = broadPhase.findBehind(sphere) - 1; i >= 0; i--) {
      const owner = this.lights.owners.inSlot(broadPhase.found[i]);
      if (owner?.node !== mesh || owner.copy !== copy) return true;
    }
    return false;
  }

  /** Has a node hide lights as the picture shows. */
  #readPictured(reader: SceneReader<Node, Drawn>, node: Node, rule: Rule): void {
    const spared = this.#spared;
    if (this.lights.isWholeLamp(node) && !this.#mayHideOthers(node, this.#sphere, -1)) return;
    if (spared.length) spared.length = 0;
    for (const { entity, original } of this.#standIns)
      if (rule === UNMARKED || original.emitter === node) spared.push(entity);
    if (rule.opacity === undefined) this.lights.housings.findSpared(node, this, spared);
    this.#read(reader, node, rule);
  }

  /** Has an unmarked node hide the stand-ins whose originals it would hide. */
  #readAsOriginal(reader: SceneReader<Node, Drawn>, node: Node): void {
    const spared = this.#spared;
    spared.length = 0;
    for (let i = 0; this.#hasOthers && i < this.view.frame.lightCount; i++) {
      const { entity, slot } = this.view.selection.lights[i];
      if (!this.lights.owners.inSlot(slot)?.original) spared.push(entity);
    }
    for (const { entity, original } of this.#standIns)
      if (!this.#isInForce(original) || (original.picks && !original.picks(node))) spared.push(entity);
    this.#read(reader, node, AS_ORIGINAL);
  }

  #isInForce({ isGamesChoice }: Original): boolean {
    return isGamesChoice || !this.#marks.hasAny;
  }

  /** Whether the node whose sphere has just been read is worth syncing. The core culls what is not before a light after all. */
  #mayLieBeforeLight(node: Node): boolean {
    const { broadPhase, walk } = this;
    const sphere = this.#sphere;
    const sync = broadPhase.hasGrid ? this.#pictured.get(node) : undefined;
    if (sync?.walk === walk - 1 && walk < sync.retestWalk) return true;
    // The offset spreads the tests of nodes that were first met together.
    if (sync) sync.retestWalk = walk + RETEST_WALKS + (this.#retests++ % RETEST_WALKS);
    // One with NaN in its place goes on, for the core to report.
    return broadPhase.admits(sphere) || Number.isNaN(sphere[0] + sphere[1] + sphere[2]);
  }

  #consider(reader: SceneReader<Node, Drawn>, node: Node): void {
    const marks = this.#marks;
    try {
      if (!reader.bound(node, this.#sphere, this) || !this.#mayLieBeforeLight(node)) return;
      const rule = marks.nearest(reader, node);
      if (rule) this.#readPictured(reader, node, rule);
      if (rule !== undefined || marks.hasAny) return;
      if (this.#hasOthers) this.#readPictured(reader, node, UNMARKED);
      if (this.#standIns.length && !reader.rayTargets) this.#readAsOriginal(reader, node);
    } catch (error) {
      const rule = marks.nearest(reader, node);
      if (rule || (rule === undefined && !marks.hasAny))
        this.reporter.caught(`"${reader.nameOf(node)}" does not hide lights`, error);
    }
  }

  /** Reads the unmarked nodes that the ray of a stand-in's original would be cast at. */
  #pickRayTargets(reader: SceneReader<Node, Drawn>): void {
    const { rayTargets } = reader;
    if (!rayTargets || !this.#standIns.length) return;
    const inForce = this.#standIns.filter(({ original }) => this.#isInForce(original));
    const pickers = [...new Set(inForce.map(({ original }) => original.picks))];
    if (!pickers.length) return;
    for (const node of rayTargets.list()) {
      if (!pickers.some((picks) => picks?.(node)) || !rayTargets.bound(node, this.#sphere)) continue;
      if (this.broadPhase.admits(this.#sphere) && this.#marks.nearest(reader, node) === undefined)
        this.#readAsOriginal(reader, node);
    }
  }

  #visit(reader: SceneReader<Node, Drawn>, node: Node): void {
    this.#walked++;
    if (!reader.isSwitchedOn(node)) return;
    const children = reader.childrenOf(node);
    if (this.#subtrees && this.#marks.get(node)?.static) {
      this.#visitStatic(reader, node, children);
      return;
    }
    this.#consider(reader, node);
    for (let i = 0; i < children.length; i++) this.#visit(reader, children[i]);
  }

  #visitStatic(reader: SceneReader<Node, Drawn>, root: Node, children: readonly Node[]): void {
    let subtree = this.#subtrees?.get(root);
    if (!subtree || !hasSameItems(subtree.children, children)) {
      subtree = new StaticSubtree(reader, root, (node) => this.#marks.get(node) !== undefined);
      this.#subtrees?.set(root, subtree);
    }
    subtree.search(this.broadPhase, (node) => {
      this.#walked++;
      if (isShown(reader, node)) this.#consider(reader, node);
    });
    for (const node of subtree.walked) if (isShown(reader, node)) this.#visit(reader, node);
  }

  #walkScene(reader: SceneReader<Node, Drawn>): void {
    const { starts, hasAny } = this.#marks;
    this.#walked = 0;
    if (!starts || !hasAny) {
      for (let i = 0; i < reader.roots.length; i++) this.#visit(reader, reader.roots[i]);
      return;
    }
    for (let i = 0; i < starts.length; i++) {
      const node = starts[i].deref();
      if (!node || !isShown(reader, node)) continue;
      // One under another marked node is reached from there.
      let above = reader.roots.includes(node) ? null : reader.parentOf(node);
      while (above && !this.#marks.get(above)) above = reader.parentOf(above);
      if (!above) this.#visit(reader, node);
    }
  }

  #describe(view: FlareView): void {
    const { matrix, projection: p } = view.camera;
    const { owners } = this.lights;
    this.view = view;
    this.frontIsCounterClockwise = (p[0] * p[5] - p[1] * p[4]) * view.frame.forward * determinantOf(matrix) < 0;
    this.hasSunMaps = this.hasRays = this.hasSun = this.#hasOthers = false;
    this.#aroundEye.length = this.#standIns.length = 0;
    for (let i = 0; i < view.frame.lightCount; i++) {
      const { entity, slot, methods, occluderLayers } = view.selection.lights[i];
      if (!occluderLayers) continue;
      const original = owners.singleCount > 0 && owners.inSlot(slot)?.original;
      if (original) this.#standIns.push({ entity, original });
      else this.#hasOthers = true;
      if (!view.frame.projected[slot * PROJECTED.stride + PROJECTED.radius]) this.hasSun = true;
      const method = methods[0].screenSpace ? methods[1] : methods[0];
      if (method.onGpu) this.hasSunMaps = true;
      else this.hasRays = true;
    }
  }

  /** Syncs the occluders of a view whose sun cameras are computed. `listed`, if given, holds all that can be one. */
  update(reader: SceneReader<Node, Drawn>, view: FlareView, listed: Listed<Node> | null): void {
    this.broadPhase.reset(view);
    this.walk++;
    this.masks.beginWalk();
    this.#describe(view);
    this.#pickRayTargets(reader);
    const needsWalk = this.#marks.hasAny || this.#hasOthers || !reader.rayTargets;
    if (needsWalk && (this.hasSunMaps || this.hasRays)) {
      if (listed && listed.count < this.#walked) listed.visitAll((node) => this.#consider(reader, node));
      else this.#walkScene(reader);
    }
    const met = this.#met;
    let kept = 0;
    for (let i = 0; i < met.length; i++) {
      const { node, sync, owner } = met[i];
      sync.finish();
      if (sync.walk === this.walk) met[kept++] = met[i];
      else if (!isShown(reader, node)) {
        // It may be gone for good, and nothing of ours should keep it.
        sync.trim(true);
        owner.delete(node);
      }
    }
    met.length = kept;
  }

  /** After culling: tells the game, once, of a node that surrounds the eye and wholly hides a sun. */
  reportEnclosures(reader: SceneReader<Node, Drawn>, view: FlareView): void {
    for (const node of this.#aroundEye) {
      const sync = this.#pictured.get(node);
      const sun = view.selection.lights
        .slice(0, view.frame.lightCount)
        .find(
          (light) =>
            !view.frame.discs[light.slot][DISC.radius] && isEnclosed(view, light, (entity) => !!sync?.owns(entity)),
        );
      if (!sync || !sun) continue;
      sync.enclosureWalk = Infinity;
      const mend =
        'If it is a sky, call removeOccluder on it. If it is a room, addOccluder(it, { opacity: 1 }) ends this message; with no other mark, also call addOccluder(scene).';
      this.reporter.advise(sun.entity, `"${reader.nameOf(node)}" surrounds the eye and hides the whole sun. ${mend}`);
    }
  }

  /** Frees what has long been out of use, or with `all`, every entity. Call it in each frame. */
  evict(all = false): void {
    const { frameNumber } = this.flares.clock;
    if (!all && frameNumber % this.keepFrames) return;
    for (const owner of [this.#pictured, this.#asOriginal]) {
      for (const [node, sync] of owner) {
        const isIdle = all || sync.usedAt < frameNumber - this.keepFrames;
        sync.trim(isIdle);
        if (isIdle) owner.delete(node);
      }
    }
    this.meshes.evict(frameNumber - this.keepFrames);
    this.masks.evict(frameNumber - this.keepFrames);
  }
}
