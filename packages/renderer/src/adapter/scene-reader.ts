import type { FlareView } from 'ecs-flare';
import type { BroadPhase } from 'ecs-flare/internal';
import type { HostFlareOptions } from './light-entity.js';
import type { LightState } from './light-state.js';
import type { MaskCache } from './mask-cache.js';
import type { MeshCache } from './mesh-cache.js';
import type { OccluderEntities } from './occluder-entities.js';
import type { Rule } from './rule.js';
import type { Shape } from './spheres.js';

/** What an adapter works with while it reads the occluders of one view. */
export interface Reading {
  view: FlareView;
  /** Counts the walks of the scene. The engine changes nothing during one. */
  readonly walk: number;
  readonly broadPhase: BroadPhase;
  readonly meshes: MeshCache;
  readonly masks: MaskCache;
  /** True if a front face, as the core has it, runs counter-clockwise in this view's picture. */
  frontIsCounterClockwise: boolean;
  /** Whether a directional light needs occluders. */
  hasSun: boolean;
  /** Whether a light is measured with sun maps, and whether one is by rays, which cannot see what the engine draws. */
  hasSunMaps: boolean;
  hasRays: boolean;
}

/** What a reader keeps of one light from frame to frame. A map by node would cost each light a wait for memory. */
export interface LightMemo {
  /** The version of the scene's lists in which the node was last found; -1 for none. */
  listedAt: number;
}

/** The facts of one node that lies before a light, while it is read. */
export interface Candidate<Drawn> {
  /** Holds all that the node draws, in the world. */
  readonly sphere: Float64Array;
  readonly rule: Rule;
  /** Takes its occluders. */
  readonly entities: OccluderEntities<Drawn>;
  readonly reading: Reading;
  /** True if it may surround the eye and hide a sun. Finding that out takes its triangles. */
  readonly mayEnclose: boolean;
  /** For instances that are lamps: whether one, by its sphere in the world and its number, may hide a light that is not its own. */
  readonly admitsCopy: ((sphere: Float64Array, copy: number) => boolean) | null;
}

/** The nodes that an engine's own culling has kept for a picture. One may come twice. */
export interface Listed<Node> {
  readonly count: number;
  visitAll(visit: (node: Node) => void): void;
}

/**
 * What is known of a node's bounds while it stands still: it draws nothing, they are fixed, they vary with its pose or
 * the view, or it is a switch that shows one child or another.
 */
export type BoundsAtRest = 'none' | 'fixed' | 'varying' | 'switch';

/** How to read one engine's scene graph. `Drawn` is what the adapter needs to have the engine draw a node. */
export interface SceneReader<Node, Drawn> {
  /** Whether a value is something that can be marked. */
  isNode(value: unknown): boolean;
  nameOf(node: Node): string;
  /** The nodes at the top of what is rendered. */
  readonly roots: readonly Node[];
  parentOf(node: Node): Node | null;
  childrenOf(node: Node): readonly Node[];
  /** False if the node's own switch hides it and all under it. `isShown` also looks above it. */
  isSwitchedOn(node: Node): boolean;
  /** Whether the scene has had a flare that stands in for the engine's own. Such flares are drawn where the engine draws those. */
  readonly hasStandIns: boolean;
  /** The flare of a node that brings its own. */
  ownFlare?(node: Node): HostFlareOptions | null;
  /** Fills `state`, and returns false if the light is off. */
  readLight(node: Node, state: LightState, options: HostFlareOptions, memo?: LightMemo): boolean;
  /** Whether a node is a mesh, or has a mesh or a light below it, and is no light or sky itself. */
  mayHaveLamps(node: Node, options: HostFlareOptions): boolean;
  /** The matrix in the world of the camera that is being read. */
  readonly eyeMatrix: ArrayLike<number>;
  /** Whether a node is a gizmo of the engine's, which with all below it hides nothing unless it is marked itself. */
  isHelper?(node: Node): boolean;
  /** Whether a node is emissive, or unlit and not dark. */
  glows(node: Node): boolean;
  /** Whether a node has an emissive material. */
  emits(node: Node): boolean;
  /** Whether a node has one material, which blends or transmits what lies behind it. */
  isSeeThrough(node: Node): boolean;
  /** How many vertices a node has of its own. */
  countVertices(node: Node): number;
  /** For a single mesh or a sprite: its shape, with its tight sphere in the world written. Null for any other node. */
  readShape(node: Node, sphere: Float64Array): Shape | null;
  /** If a ray hides the engine's own lens flare: the nodes that it may be cast at, shown or not, and how to bound one. */
  readonly rayTargets?: { list(): readonly Node[]; bound(node: Node, sphere: Float64Array): boolean };
  /** Writes a sphere in the world that holds all that a node draws. False if it draws nothing. It runs for every node. */
  bound(node: Node, sphere: Float64Array, reading: Reading): boolean;
  /** For a node that stands still, shown or not. If its bounds are fixed, writes their sphere in the world. */
  boundAtRest(node: Node, sphere: Float64Array): BoundsAtRest;
  /** Adds the occluders of a node whose sphere lies before a light. */
  readOccluder(node: Node, candidate: Candidate<Drawn>): void;
}

/** Whether a node and all above it are shown, up to a root. */
export function isShown<Node>(reader: SceneReader<Node, unknown>, node: Node): boolean {
  for (let at: Node | null = node; at && reader.isSwitchedOn(at); at = reader.parentOf(at)) {
    if (reader.roots.includes(at)) return true;
  }
  return false;
}
