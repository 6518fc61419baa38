import { reject } from 'ecs-flare/internal';
import type { Camera, Light, LOD, Material, Mesh, Object3D, PerspectiveCamera, Scene } from 'three';
import type { Models, ModelsParts } from '../adapter/lamps/models.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import type { LightState, Original } from '../adapter/light-state.js';
import type { BoundsAtRest, Candidate, Reading, SceneReader } from '../adapter/scene-reader.js';
import { placeExtent, type Shape } from '../adapter/spheres.js';
import { shapeAsDisc } from '../adapter/stand-in.js';
import type { SharedDevice } from '../planning/device.js';
import { LateModule } from '../planning/late-module.js';
import { boundAtRest, boundObject } from './bounds.js';
import type { DrawnObject } from './drawn-object.js';
import { emits, extentOf, glows, instancedMeshOf, isSeeThrough } from './glow.js';
import type { Lensflare } from './lensflare.js';
import type { LensflareReader } from './lensflare-reader.js';
import { readLight, readSky, skyUniformsOf } from './lights.js';
import { OccluderReader } from './occluders.js';
import type { RendererFacts } from './renderer-facts.js';
import type { SceneSun } from './scene-sun.js';
import { StandIns } from './stand-ins.js';

/** The depth buffer hides the original, so any object may. */
const LENSFLARE: Original = {};

const isLensflare = (node: Object3D): node is Lensflare => !!(node as Lensflare).createReader;

const lampReader = /* @__PURE__ */ new LateModule(() => import('./lamp-reader.js'));

const sceneSun = /* @__PURE__ */ new LateModule(() => import('./scene-sun.js'));

const holdsMeshOrLight = (node: Object3D): boolean =>
  (node as Mesh).isMesh || (node as Light).isLight || !!instancedMeshOf(node) || node.children.some(holdsMeshOrLight);

/** Reads three.js scenes. */
export class ThreeReader implements SceneReader<Object3D, DrawnObject> {
  /** The camera of the render that is being read. */
  eye!: Camera;
  hasStandIns = false;
  readonly #standIns = new StandIns();
  #lensflares: LensflareReader | undefined;
  readonly #occluders: OccluderReader;
  #sceneSun: SceneSun | undefined;

  constructor(
    readonly facts: RendererFacts,
    readonly shared: SharedDevice,
    public roots: Object3D[],
  ) {
    this.#occluders = new OccluderReader(facts);
  }

  /** Also takes lights and occluders from another scene. */
  addScene(other: Object3D): void {
    if (!other?.isObject3D) reject('scene', other, 'a Scene of three.js');
    this.roots = [...new Set([...this.roots, other])];
  }

  /** Undoes `addScene`. The first scene stays. */
  removeScene(other: Object3D): void {
    this.roots = this.roots.filter((root, i) => !i || root !== other);
  }

  /** Before a render: hands each `Lensflare` that is new to `follow`, and looks whether one is in the scene. */
  findStandIns(follow: (standIn: Object3D) => void): void {
    this.#standIns.visitNew(follow);
    this.hasStandIns ||= this.#standIns.isAnyIn(this.roots);
  }

  isNode(value: unknown): boolean {
    return !!(value as Object3D | undefined)?.isObject3D;
  }

  nameOf(node: Object3D): string {
    return node.name || node.type;
  }

  parentOf(node: Object3D): Object3D | null {
    return node.parent;
  }

  childrenOf(node: Object3D): readonly Object3D[] {
    return node.children;
  }

  isSwitchedOn(node: Object3D): boolean {
    if (!node.visible) return false;
    // three picks the same level a moment later.
    const lod = node as LOD;
    if (lod.isLOD && lod.autoUpdate && lod.layers.test(this.eye.layers)) lod.update(this.eye);
    return true;
  }

  ownFlare(node: Object3D): HostFlareOptions | null {
    if (!isLensflare(node)) return null;
    this.#lensflares ??= node.createReader(this.shared.device);
    return this.#lensflares.read(node, this.facts.pixelRatio());
  }

  readLight(node: Object3D, state: LightState): boolean {
    state.layers = node.layers.mask;
    if ((node as Scene).isScene) {
      this.#sceneSun ??= sceneSun.get()?.createSceneSun(this.facts, this.shared);
      state.isWaiting = state.isSearching = !this.#sceneSun;
      return !!this.#sceneSun?.read(node as Scene, this.eye, state);
    }
    const sky = (node as Mesh).isMesh && skyUniformsOf(node);
    if (sky) return readSky(sky, state);
    readLight(node, state);
    if (!isLensflare(node)) return true;
    const { matrixWorld, matrixWorldInverse, near = 0, far = Infinity } = this.eye as PerspectiveCamera;
    const [x, y, z] = state.position;
    const [eye, v] = [matrixWorld.elements, matrixWorldInverse.elements];
    shapeAsDisc(state, eye[12], eye[13], eye[14]);
    state.original = LENSFLARE;
    // The original tests itself against the depth buffer, which ends at the camera's planes.
    const depth = Math.abs(v[2] * x + v[6] * y + v[10] * z + v[14]);
    return !(depth < near || depth > far);
  }

  isHelper(node: Object3D): boolean {
    return node.type.endsWith('Helper') || 'isTransformControlsRoot' in node || 'isTransformControls' in node;
  }

  mayHaveLamps(node: Object3D): boolean {
    if ((node as Mesh).isMesh) return !skyUniformsOf(node);
    return !(node as Light).isLight && !(node as Scene).isScene && holdsMeshOrLight(node);
  }

  createModels(parts: ModelsParts<Object3D>): Models<Object3D> | null {
    return lampReader.get()?.createModels(parts, this.facts) ?? null;
  }

  get eyeMatrix(): number[] {
    return this.eye.matrixWorld.elements;
  }

  readonly glows = glows;
  readonly emits = emits;

  isSeeThrough(node: Object3D): boolean {
    return isSeeThrough((node as Mesh).material as Material);
  }

  countVertices(node: Object3D): number {
    return (node as Partial<Mesh>).geometry?.attributes.position?.count ?? 0;
  }

  readShape(node: Object3D, sphere: Float64Array): Shape | null {
    const extent = extentOf(node);
    return extent && placeExtent(sphere, extent, node.matrixWorld.elements);
  }

  bound(node: Object3D, sphere: Float64Array, { view }: Reading): boolean {
    return boundObject(node, sphere, view);
  }

  boundAtRest(node: Object3D, sphere: Float64Array): BoundsAtRest {
    return boundAtRest(node, sphere);
  }

  readOccluder(node: Object3D, candidate: Candidate<DrawnObject>): void {
    this.#occluders.read(node, candidate);
  }
}
