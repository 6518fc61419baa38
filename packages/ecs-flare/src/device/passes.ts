import { layOut, layOutForShaders } from '../data/layout.js';
import type { AlphaMaskData } from '../geometry/alpha-mask.js';
import type { MeshData } from '../geometry/mesh.js';
import type { FrameLight } from './light.js';

/** One way to measure a light. Get one from `textureMask`, `rayCast` or a factory of the renderer package. */
export interface OcclusionMethod {
  /** Such as `texture-mask`. */
  readonly name: string;
  /** True when it reads the game's frame, and so only measures lights inside the picture. */
  readonly screenSpace: boolean;
  /** @internal True when its result stays on the GPU, in the view's texture of raw results. */
  readonly onGpu: boolean;
}

/** The lights that one method measures in one view. */
export interface Batch {
  readonly method: OcclusionMethod;
  /** The first `count` are in use. */
  readonly lights: FrameLight[];
  /** For each light, 0 when this is its first method and 1 when it is its second. */
  readonly methodIndices: number[];
  count: number;
}

/** One light's sun camera, as the occlusion pass reads it. */
export const SUN_TILE = /* @__PURE__ */ layOutForShaders({
  /**
   * Three rows take a point, relative to the eye, to (x, y, z). The tile spans x and y from -w to w, where w is z, or 1 in
   * an orthographic view. A lamp's centre is at z = 1.
   */
  toX: 3,
  /** A lamp's radius in z's unit, negated in an orthographic view. 0 for a directional light. */
  signedRadius: 1,
  toY: 3,
  /** Only what lies between `near` and `far` in z hides the light. */
  near: 1,
  toZ: 3,
  far: 1,
  /**
   * The quaternion that turns and scales a vector from a box's centre to where the box spans ±radius. A light of any other
   * form gets a box inside its ball, which changes nothing, so the shaders need no branch.
   */
  toBox: 4,
});

/** One occluder, as the occlusion pass reads it. */
export const PLACED_OCCLUDER = /* @__PURE__ */ layOutForShaders({
  /** Three rows take its mesh's vertex to a point relative to the eye. */
  toX: 4,
  toY: 4,
  toZ: 4,
  /** The r, g, b that a face lets through. */
  passes: 3,
  /** Alpha below this is a hole; -1 when alpha blends. */
  alphaCutoff: 1,
});

/** Up to `PATCH_TRIANGLES` triangles of one `PLACED_OCCLUDER`, to draw into one `SUN_TILE`. */
export const PATCH = /* @__PURE__ */ layOut({ tile: 1, occluder: 1, firstTriangle: 1 });

/** The patches that share an alpha mask, in the order of their tiles. */
export interface PatchList {
  mask: AlphaMaskData | null;
  /** One `PATCH` after another. */
  patches: Int32Array;
  count: number;
}

/** Sums sun maps in another way than the default. Get one from `pointReduction` of the renderer package. */
export interface Reduction {
  /** Stands for the reduction in its method's name, which snapshots hold. */
  readonly name: string;
}

/** The sun maps of one texture-mask method in one view. Tile n belongs to light n of the batch. */
export interface SunMaps extends Batch {
  /** Texels along a tile's side. */
  readonly mapSize: number;
  readonly sampling: 'disc' | 'square';
  readonly reduction: Reduction | null;
  /** A `SUN_TILE` for each light. */
  tiles: Float32Array;
  /** The first `occluderCount` are in use: a `PLACED_OCCLUDER` after another, and the mesh of each. */
  occluders: Float32Array;
  readonly meshes: MeshData[];
  /** The faces of each that do not count: 1 those that run counter-clockwise in a tile, -1 the others, 0 none. */
  readonly culledFaces: number[];
  occluderCount: number;
  /** The pairs of a light and an occluder that have a patch. */
  pairCount: number;
  /** Whether any occluder has faces that do not count. */
  hasSides: boolean;
  /** The first `listCount` are in use. */
  readonly lists: PatchList[];
  listCount: number;
  /** The tile of each occluder that the game draws itself. */
  readonly customTiles: number[];
  customCount: number;
  /** Lets the game draw custom occluder `index`. The device has aimed at its tile. */
  drawCustom(index: number): void;
}

/** A step of measuring: draw sun maps, sum them, run a screen-space method, or merge and fade all results. */
export type Pass =
  | { readonly kind: 'occlusion'; readonly batch: SunMaps }
  | { readonly kind: 'reduction'; readonly batch: SunMaps }
  | { readonly kind: 'screen'; readonly batch: Batch }
  | { readonly kind: 'resolve' };
