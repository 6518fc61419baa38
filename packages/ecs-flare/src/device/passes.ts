import type { FrameLight } from './frame.js';

/** One way to measure a light. Get one from `textureMask`, `rayCast` or a factory of the renderer package. */
export interface OcclusionMethod {
  /** Such as `texture-mask`. */
  readonly name: string;
  /** True when it reads the game's frame, and so only measures lights inside the picture. */
  readonly screenSpace: boolean;
  /** @internal True when its result stays on the GPU, in a lane of the view's raw texture. */
  readonly onGpu: boolean;
}

/** The lights that one method measures in one view. */
export interface Batch {
  readonly method: OcclusionMethod;
  /** The first `count` are in use. */
  readonly lights: FrameLight[];
  /** For each light, 0 when this is its first method and 1 when it is its second. */
  readonly lanes: number[];
  count: number;
}

/** A mesh as a device reads it. */
export interface MeshData {
  /** x, y, z of each vertex. */
  positions: Float32Array;
  /** u, v of each vertex. */
  uvs: Float32Array | null;
  /** Three vertex numbers a triangle, ordered so that a patch's triangles lie close together. */
  triangles: Uint32Array;
  /** Changes with the contents. */
  version: number;
}

/** An alpha mask as a device reads it. */
export interface AlphaMaskData {
  width: number;
  height: number;
  /** One byte a texel; row 0 is at v = 0. */
  texels: Uint8Array;
  wrapU: 'repeat' | 'clamp' | 'mirror';
  wrapV: 'repeat' | 'clamp' | 'mirror';
  smooth: boolean;
  /** Changes with the contents. */
  version: number;
}

/** Triangles in a full patch, the unit in which meshes are culled and drawn. A box fills one. */
export const PATCH_TRIANGLES = 12;

/** Floats for each pair of a light and an occluder; see `SunMaps.pairs`. */
export const PAIR_FLOATS = 20;

/** The patches that share an alpha mask, in the order of their tiles. */
export interface PatchList {
  mask: AlphaMaskData | null;
  /** Two numbers a patch: its pair and its first triangle. */
  patches: Int32Array;
  count: number;
}

/** Sums sun maps in another way than the default. Get one from `pointReduction` of the renderer package. */
export interface Reduction {
  readonly name: string;
}

/** The sun maps of one texture-mask method in one view. Tile n belongs to light n of the batch. */
export interface SunMaps extends Batch {
  /** Texels along a tile's side. */
  readonly mapSize: number;
  readonly sampling: 'disc' | 'square';
  readonly reduction: Reduction | null;
  /**
   * Five vec4 a pair. Three rows take a mesh's vertex to (x, y, z): the tile spans x and y from -w to w, where w is z,
   * or 1 in an orthographic view; a lamp's centre is at z = 1. Then: the tile; the factor that puts x and y in z's
   * unit; a lamp's radius in that unit, or 0; 1 if orthographic. Then: the r, g, b that pass; the alpha cutoff, or -1
   * when alpha blends.
   */
  pairs: Float32Array;
  readonly pairMeshes: MeshData[];
  pairCount: number;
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
