import type { AbstractMesh, Camera, IParticleSystem, ISpriteManager, Mesh, Node, Scene } from '@babylonjs/core';
import { SPHERE } from 'ecs-flare/internal';
import type { Models, ModelsParts } from '../adapter/lamps/models.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import type { LightState, Original } from '../adapter/light-state.js';
import type { BoundsAtRest, Candidate, LightMemo, Listed, Reading, SceneReader } from '../adapter/scene-reader.js';
import { Hull, placeExtent, type Shape } from '../adapter/spheres.js';
import type { SharedDevice } from '../planning/device.js';
import { LateModule } from '../planning/late-module.js';
import { MeshBounds } from './bounds.js';
import { BufferVersions } from './buffer-versions.js';
import { convertedFlares } from './converted-flares.js';
import type { Drawn, Swarm } from './draw-tiles.js';
import { brightestMaterialOf, emits, glows, isLight, isSeeThrough } from './glow.js';
import { childrenOf, clusterOf, isRoot, thinInstancesOf } from './internals.js';
import { isLensFlareSystem, LensFlareSystems } from './lens-flare-systems.js';
import { isSkyMaterial, readEmitter, readLight, readSky } from './lights.js';
import { OccluderReader } from './occluders.js';
import { isBone, SceneMembers } from './scene-members.js';
import type { SceneSun } from './scene-sun.js';

/** What can hide a light in Babylon.js: a node, the whole scene, a sprite manager, or a particle system on the CPU. */
export type BabylonOccluder = Node | Scene | ISpriteManager | IParticleSystem;

/** The blend modes of particles that only add: ONEONE and ADD. */
const ADDING_PARTICLES = [0, 2];

const NOTHING: Node[] = [];

const isNode = (thing: BabylonOccluder): thing is Node => !!(thing as Node).getWorldMatrix;
const isParticles = (thing: BabylonOccluder): thing is IParticleSystem =>
  (thing as Node).getClassName?.() === 'ParticleSystem';
const isSprites = (thing: BabylonOccluder): thing is ISpriteManager => 'sprites' in thing && 'render' in thing;

const lampReader = /* @__PURE__ */ new LateModule(() => import('./lamp-reader.js'));

const sceneSun = /* @__PURE__ */ new LateModule(() => import('./scene-sun.js'));

const hasVertices = (node: Node): boolean => !!(node as AbstractMesh).subMeshes?.length;

const isOrHoldsLamp = (node: Node): boolean =>
  hasVertices(node) || isLight(node) || childrenOf(node).some(isOrHoldsLamp);

/** Reads a Babylon.js scene. */
export class BabylonReader implements SceneReader<BabylonOccluder, Drawn> {
  /** The camera of the render that is being read. */
  eye!: Camera;
  readonly systems: LensFlareSystems;
  readonly rayTargets = {
    list: (): AbstractMesh[] => this.scene.meshes,
    bound: (mesh: BabylonOccluder, sphere: Float64Array): boolean => this.bounds.forRays(sphere, mesh as AbstractMesh),
  };
  /** Whether a flare from `convertLensFlareSystem` has been met. */
  #hasConverted = false;
  /** What hides such a flare: that which hides a `LensFlareSystem` by default. */
  readonly #converted: Original = {
    picks: (mesh: AbstractMesh) =>
      mesh.isBlocker &&
      !!mesh.material &&
      mesh.isVisible &&
      mesh.isEnabled() &&
      !!(mesh.layerMask & this.eye.layerMask),
  };
  readonly roots: Scene[];
  readonly bounds: MeshBounds;
  readonly #members: SceneMembers;
  readonly #occluders: OccluderReader;
  #sceneSun: SceneSun | undefined;

  constructor(
    readonly scene: Scene,
    readonly shared: SharedDevice,
  ) {
    this.systems = new LensFlareSystems(scene, shared.device);
    this.bounds = new MeshBounds(new BufferVersions(scene));
    this.#members = new SceneMembers(scene);
    this.roots = [scene];
    this.#occluders = new OccluderReader(this.bounds);
  }

  get hasStandIns(): boolean {
    return this.#hasConverted || this.systems.hasAny;
  }

  /** Starts to watch the engine, and returns the functions that end that. */
  watch(): (() => void)[] {
    return [this.bounds.versions.watch(), ...this.#members.watch(), () => this.systems.dispose()];
  }

  isNode(value: unknown): boolean {
    const thing = value as BabylonOccluder;
    return (
      !!thing &&
      typeof thing === 'object' &&
      (isNode(thing) ||
        thing === this.scene ||
        isSprites(thing) ||
        isParticles(thing) ||
        isSkyMaterial(thing) ||
        isLensFlareSystem(thing))
    );
  }

  nameOf(thing: BabylonOccluder): string {
    return (thing as Node).name ?? 'the scene';
  }

  parentOf(thing: BabylonOccluder): BabylonOccluder | null {
    const { scene } = this;
    if (thing === scene) return null;
    if (isNode(thing)) return thing.parent ?? (this.#isAtTop(thing) ? scene : clusterOf(thing));
    if (isLensFlareSystem(thing)) return scene.lensFlareSystems.includes(thing) ? scene : null;
    return isSkyMaterial(thing) || this.#swarms().includes(thing) ? scene : null;
  }

  #isAtTop(node: Node): boolean {
    return isRoot(this.scene, node) || isBone(node) || this.#members.outerRoots.has(node);
  }

  #swarms(): BabylonOccluder[] {
    const { spriteManagers = [], particleSystems, spritesEnabled, particlesEnabled } = this.scene;
    return [
      ...(spritesEnabled ? spriteManagers : []),
      ...(particlesEnabled ? particleSystems.filter(isParticles) : []),
    ];
  }

  /** What Babylon is about to draw for its active camera. */
  listActive(): Listed<BabylonOccluder> {
    const { data, length } = this.scene.getActiveMeshes();
    const swarms = this.#swarms();
    return {
      count: length + swarms.length,
      visitAll(visit): void {
        // A frozen list keeps what has been turned off since.
        for (let i = 0; i < length; i++) if (data[i].isEnabled()) visit(data[i]);
        for (const swarm of swarms) visit(swarm);
      },
    };
  }

  isSwitchedOn(thing: BabylonOccluder): boolean {
    return !isNode(thing) || thing.isEnabled(false);
  }

  childrenOf(thing: BabylonOccluder): readonly BabylonOccluder[] {
    if (isNode(thing)) return childrenOf(thing);
    if (thing !== this.scene) return NOTHING;
    const { rootNodes, spriteManagers, particleSystems } = this.scene;
    const { outerRoots } = this.#members;
    const hasMore = outerRoots.size || spriteManagers?.length || particleSystems.length;
    return hasMore ? [...rootNodes, ...outerRoots, ...this.#swarms()] : rootNodes;
  }

  ownFlare(thing: BabylonOccluder): HostFlareOptions | null {
    return isLensFlareSystem(thing) ? this.systems.optionsOf(thing) : null;
  }

  readLight(thing: BabylonOccluder, state: LightState, { flare }: HostFlareOptions, memo?: LightMemo): boolean {
    if (thing === this.scene) {
      this.#sceneSun ??= sceneSun.get()?.createSceneSun(this.scene, this.shared, this.bounds.versions, this.#members);
      state.isWaiting = state.isSearching = !this.#sceneSun;
      return !!this.#sceneSun?.read(this.eye, state);
    }
    if (isLensFlareSystem(thing)) return this.systems.readLight(thing, this.eye, state);
    const { version } = this.#members;
    if (memo?.listedAt !== version && isNode(thing) && !this.#members.has(thing)) return false;
    if (memo) memo.listedAt = version;
    const material = (thing as AbstractMesh).material ?? thing;
    if (isSkyMaterial(material)) {
      state.layers = (thing as AbstractMesh).layerMask ?? -1;
      return readSky(material, state);
    }
    if (!isNode(thing)) return false;
    readLight(thing, state, this.bounds.versions);
    if (!flare || !convertedFlares.has(flare)) return true;
    this.#hasConverted = true;
    state.original = this.#converted;
    readEmitter(thing, state);
    return this.scene.lensFlaresEnabled;
  }

  mayHaveLamps(thing: BabylonOccluder, { flare }: HostFlareOptions): boolean {
    if (!isNode(thing) || !(hasVertices(thing) || childrenOf(thing).some(isOrHoldsLamp))) return false;
    return (
      !isLight(thing) && !isSkyMaterial((thing as AbstractMesh).material) && !(flare && convertedFlares.has(flare))
    );
  }

  createModels(parts: ModelsParts<BabylonOccluder>): Models<BabylonOccluder> | null {
    return lampReader.get()?.createModels(parts, this.bounds.versions, this.#members) ?? null;
  }

  get eyeMatrix(): ArrayLike<number> {
    return this.eye.getWorldMatrix().m;
  }

  emits(thing: BabylonOccluder): boolean {
    const material = isNode(thing) && brightestMaterialOf(thing as AbstractMesh);
    return !!material && emits(material);
  }

  isSeeThrough(thing: BabylonOccluder): boolean {
    const { material } = thing as AbstractMesh;
    return !!material && isNode(thing) && isSeeThrough(material, thing as AbstractMesh);
  }

  glows(thing: BabylonOccluder): boolean {
    return isNode(thing) && glows(thing);
  }

  countVertices(thing: BabylonOccluder): number {
    return (thing as AbstractMesh).getTotalVertices?.() ?? 0;
  }

  readShape(thing: BabylonOccluder, sphere: Float64Array): Shape | null {
    const isSingle = isNode(thing) && !thinInstancesOf(thing as Mesh) && this.#members.has(thing);
    const extent = isSingle && this.bounds.extentOf(thing as AbstractMesh);
    return extent ? placeExtent(sphere, extent, (thing as Node).getWorldMatrix().m) : null;
  }

  bound(thing: BabylonOccluder, sphere: Float64Array, { view }: Reading): boolean {
    if (isNode(thing)) return this.bounds.world(sphere, thing as AbstractMesh, view);
    if (thing === this.scene || !((thing as Swarm).layerMask & view.layers)) return false;
    // Babylon never culls these.
    sphere.fill(0)[SPHERE.radius] = Infinity;
    return isParticles(thing) ? thing.getActiveCount() > 0 && !ADDING_PARTICLES.includes(thing.blendMode) : true;
  }

  boundAtRest(thing: BabylonOccluder, sphere: Float64Array): BoundsAtRest {
    if (isNode(thing)) return this.bounds.atRest(sphere, thing as AbstractMesh);
    return thing === this.scene ? 'none' : 'varying';
  }

  readOccluder(thing: BabylonOccluder, candidate: Candidate<Drawn>): void {
    const { sphere, rule, entities, reading } = candidate;
    if (isNode(thing)) {
      if (this.#members.has(thing)) this.#occluders.read(thing as AbstractMesh, this.eye, candidate);
    } else if (reading.hasSunMaps) {
      const swarm = thing as Swarm;
      entities.draw(
        { swarm, rule, draws: 1, needsPictureScale: false, hasCustomShader: false },
        new Hull().clear().add(sphere),
        swarm.layerMask,
      );
    }
  }
}
