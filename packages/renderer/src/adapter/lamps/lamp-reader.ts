import type { Mat4 } from 'ecs-flare';
import type { GlowingSurface, Wrap } from 'ecs-flare/lamps';
import type { Signature } from '../../planning/signature.js';
import type { Pose, Rig } from '../deformer.js';

/** How one material of a mesh shines. */
export interface Emission {
  /** `emissive` if it has an emissive colour, `unlit` if it shows its own colour in any light, and else `none`. */
  kind: 'emissive' | 'unlit' | 'none';
  /** Linear r, g, b: the emissive colour times its strength, or the unlit colour. For `none`, white times that strength. */
  readonly color: number[];
  /** The power that makes linear light of the colours of instances and vertices, which multiply it. 0 if they do not. */
  tintPower: number;
  /** Whether it is drawn with the colours of its vertices, if it has any. */
  usesVertexColors: boolean;
  /** The engine's texture that multiplies the colour. */
  map: object | null;
  /** Which side of its triangles the engine draws. */
  side: 'front' | 'back' | 'both';
  isSeeThrough: boolean;
  ignoresFog: boolean;
}

/** Where to read an emissive map from. */
export interface MapSource {
  /** As the device's own type. */
  texture: object;
  width: number;
  height: number;
  /** Whether a shader gets sRGB values from it, and not linear light. */
  isSrgb: boolean;
  wrapU: Wrap;
  wrapV: Wrap;
}

/** The copies that an engine draws of one mesh. */
export interface Copies {
  /** Sixteen numbers each, in the mesh's own space. */
  matrices: ArrayLike<number>;
  count: number;
  /** The colour of each, and how many numbers that takes. */
  colors: ArrayLike<number> | null;
  colorStride: number;
}

/** How to read the lamps of one engine's meshes. A part is what a mesh draws with one material, by its number. */
export interface LampReader<Node> {
  /** Whether a node is a light with a place or a direction. */
  isLight(node: Node): boolean;
  /** 0 for a node that is no mesh, or is not drawn. One that stands for an instance has none if `model` holds its mesh too. */
  countParts(node: Node, model: Node): number;
  /** Other nodes that draw a mesh, and share a flare that is given to it. */
  instanceNodesOf?(node: Node): readonly Node[] | undefined;
  readEmission(node: Node, part: number, out: Emission): void;
  worldOf(node: Node): Mat4;
  layersOf(node: Node): number;
  copiesOf(node: Node): Copies | null;
  /** For a mesh that has copies: adds to a signature what tells that their matrices or colours have changed. */
  signCopies(signature: Signature, node: Node): void;
  /** The r, g, b of some vertices, one after another. Null if a mesh has no vertex colours. */
  vertexColorsOf(node: Node, vertices: readonly number[]): number[] | null;
  /** What holds the vertices, and is shared by clones and instances. */
  geometryOf(node: Node): object;
  /** A number that tells a part's triangles from the others of its geometry. */
  rangeOf(node: Node, part: number): number;
  /** Adds to a signature all that `readSurface` depends on. */
  signSurface(signature: Signature, node: Node, part: number, map: object | null): void;
  /** Reads a part's triangles, and the uvs that `map` is sampled at, in short steps. */
  readSurface(node: Node, part: number, map: object | null): Generator<void, GlowingSurface, void>;
  /** Changes with a map's texels. */
  versionOf(map: object): unknown;
  /** Has the engine upload a map if it must. `loading` while that is to come by itself, and null if it may never. */
  sourceOf(map: object): MapSource | 'loading' | null;
  /** What moves some of a mesh's vertices, in their order. Null if it has no bones and no morph targets. */
  rigOf(node: Node, vertices: readonly number[]): Rig | null;
  /** Null for a mesh with no rig. */
  poseOf(node: Node): Pose | null;
}
