import type { AbstractMesh, Camera, IParticleSystem, ISpriteManager, Node, Scene } from '@babylonjs/core';
import { SPHERE } from 'ecs-flare/internal';
import type { HostFlareOptions, LightState } from '../adapter/light-entity.js';
import type { OccluderEntities } from '../adapter/occluder-entities.js';
import type { Rule } from '../adapter/rule.js';
import type { BoundsAtRest, Listed, Reading, SceneReader } from '../adapter/scene-reader.js';
import { Hull } from '../adapter/spheres.js';
import { MeshBounds } from './bounds.js';
import { BufferVersions } from './buffer-versions.js';
import { convertedFlares } from './converted-flares.js';
import type { Drawn, Swarm } from './draw-tiles.js';
import { readGlowingShape } from './glow.js';
import { childrenOf, isRoot } from './internals.js';
import { isSkyMaterial, readEmitter, readLight, readSky } from './lights.js';
import { OccluderReader } from './occluders.js';
import { SceneSun } from './scene-sun.js';

/** What can hide a light in Babylon.js: a node, the whole scene, a sprite manager, or a particle system on the CPU. */
export type BabylonOccluder = Node | Scene | ISpriteManager | IParticleSystem;

/** The blend modes of particles that only add: ONEONE and ADD. */
const ADDING_PARTICLES = [0, 2];

const NOTHING: Node[] = [];

const isNode = (thing: BabylonOccluder): thing is Node => !!(thing as Node).getWorldMatrix;
const isParticles = (thing: BabylonOccluder): thing is IParticleSystem =>
  (thing as Node).getClassName?.() === 'ParticleSystem';
const isSprites = (thing: BabylonOccluder): thing is ISpriteManager => 'sprites' in thing && 'render' in thing;

/** Reads a Babylon.js scene. */
export class BabylonReader implements SceneReader<BabylonOccluder, Drawn> {
  /** The camera of the render that is being read. */
  eye!: Camera;
  /** Whether a flare from `convertLensFlareSystem` has been met. */
  hasStandIns = false;
  readonly roots: Scene[];
  readonly bounds: MeshBounds;
  readonly #occluders: OccluderReader;
  readonly #sceneSun: SceneSun;

  constructor(readonly scene: Scene) {
    this.bounds = new MeshBounds(new BufferVersions(scene.getEngine()));
    this.roots = [scene];
    this.#occluders = new OccluderReader(this.bounds);
    this.#sceneSun = new SceneSun(scene);
  }

  /** Starts to watch the engine, and returns the functions that end that. */
  watch(): (() => void)[] {
    return this.bounds.versions.watch();
  }

  isNode(value: unknown): boolean {
    const thing = value as BabylonOccluder;
    return (
      !!thing &&
      typeof thing === 'object' &&
      (isNode(thing) || thing === this.scene || isSprites(thing) || isParticles(thing) || isSkyMaterial(thing))
    );
  }

  nameOf(thing: BabylonOccluder): string {
    return (thing as Node).name ?? 'the scene';
  }

  parentOf(thing: BabylonOccluder): BabylonOccluder | null {
    const { scene } = this;
    if (thing === scene) return null;
    if (!isNode(thing)) return isSkyMaterial(thing) || this.#swarms().includes(thing) ? scene : null;
    return thing.parent ?? (isRoot(scene, thing) ? scene : null);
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

  childrenIfShown(thing: BabylonOccluder): readonly BabylonOccluder[] | null {
    return isNode(thing) && !thing.isEnabled(false) ? null : this.childrenOf(thing);
  }

  childrenOf(thing: BabylonOccluder): readonly BabylonOccluder[] {
    if (isNode(thing)) return childrenOf(thing);
    if (thing !== this.scene) return NOTHING;
    const { rootNodes, spriteManagers, particleSystems } = this.scene;
    return spriteManagers?.length || particleSystems.length ? [...rootNodes, ...this.#swarms()] : rootNodes;
  }

  readLight(thing: BabylonOccluder, state: LightState, { flare }: HostFlareOptions): boolean {
    if (thing === this.scene) return this.#sceneSun.read(state);
    const material = (thing as AbstractMesh).material ?? thing;
    if (isSkyMaterial(material)) {
      state.layers = (thing as AbstractMesh).layerMask ?? -1;
      return readSky(material, state);
    }
    if (!isNode(thing)) return false;
    readLight(thing, state);
    if (!flare || !convertedFlares.has(flare)) return true;
    this.hasStandIns = true;
    readEmitter(thing, state);
    return this.scene.lensFlaresEnabled;
  }

  readGlowingShape(thing: BabylonOccluder, sphere: Float64Array): 'ball' | 'flat' | null {
    return isNode(thing) ? readGlowingShape(thing, sphere) : null;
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

  readOccluder(
    thing: BabylonOccluder,
    sphere: Float64Array,
    rule: Rule,
    sync: OccluderEntities<Drawn>,
    reading: Reading,
  ): void {
    if (isNode(thing)) this.#occluders.read(thing as AbstractMesh, this.eye, sphere, rule, sync, reading);
    else if (!rule.asOriginal && reading.hasSunMaps) {
      const swarm = thing as Swarm;
      sync.draw(
        { swarm, rule, draws: 1, needsPictureScale: false, hasCustomShader: false },
        new Hull().clear().add(sphere),
        swarm.layerMask,
      );
    }
  }
}
