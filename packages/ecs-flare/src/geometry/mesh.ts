import { type Check, checkOptions, checkThat, reject } from '../checks/arguments.js';
import { endTick } from '../data/change-tick.js';
import { type Bounds, boundsToBox, clearBox, isBounds } from './box.js';
import { BoxTree, sortBoxes } from './box-tree.js';
import { facingOf, fillsItsBox } from './solid-box.js';

/** Triangles in a full patch, the unit in which meshes are culled and drawn. A box fills one. */
export const PATCH_TRIANGLES = 12;

/** The geometry of a mesh. All of it is copied, as 32-bit floats. */
export interface MeshOptions {
  /** x, y, z of each vertex, in local units. */
  positions: ArrayLike<number>;
  /** Three vertex numbers a triangle. Default: each three vertices in turn. */
  indices?: ArrayLike<number>;
  /** u, v of each vertex, for alpha masks. Default none. */
  uvs?: ArrayLike<number>;
  /** A box that lies wholly inside the closed mesh, for the early-out. Default: found for boxes and rectangles. */
  solid?: Bounds;
}

/** A mesh as a device reads it. */
export interface MeshData {
  /** x, y, z of each vertex. */
  positions: Float32Array;
  /** u, v of each vertex. */
  uvs: Float32Array | null;
  /** Three vertex numbers a triangle, ordered so that a patch's triangles lie close together. */
  triangles: Uint32Array;
  /** The change tick of its contents. No two contents share one. */
  version: number;
}

/** A mesh with what culling needs of it. */
export interface MeshShape extends MeshData {
  /** The indices in the game's order. */
  indices: Uint32Array;
  readonly box: Float64Array;
  solid: Float64Array | null;
  /** The side that is sure to face an eye outside `solid`: 1 the front, -1 the back, 0 neither. */
  solidSide: number;
  /** Whether `triangles` is in its order yet. An adapter that has sorted the indices itself sets this. */
  isSorted: boolean;
  /** Over the patches; built when a light first needs the mesh. */
  tree: BoxTree | null;
  /** The version that the tree's boxes describe. */
  treeVersion: number;
}

const isListOf = (size: number): Check =>
  checkThat(`a flat list whose length divides by ${size}`, (list: number[]) => list?.length % size === 0);

function toFloats(list: ArrayLike<number>, field: string): Float32Array {
  const floats = new Float32Array(list);
  for (let i = 0; i < floats.length; i++) {
    if (!Number.isFinite(floats[i])) reject(`Mesh.${field}[${i}]`, list[i], 'a finite number');
  }
  return floats;
}

function extendBox(box: Float64Array, at: number, positions: Float32Array, vertex: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = positions[vertex * 3 + axis];
    if (value < box[at + axis]) box[at + axis] = value;
    if (value > box[at + 3 + axis]) box[at + 3 + axis] = value;
  }
}

const CHECKS: Record<keyof MeshOptions, Check> = {
  positions: /* @__PURE__ */ isListOf(3),
  indices: /* @__PURE__ */ isListOf(3),
  uvs: /* @__PURE__ */ isListOf(2),
  solid: isBounds,
};

function toIndices(list: ArrayLike<number> | undefined, positions: Float32Array): Uint32Array {
  const vertices = positions.length / 3;
  if (!list && vertices % 3)
    reject('Mesh.positions', positions, 'three vertices for each triangle when there are no indices');
  const indices = list ? new Uint32Array(list) : new Uint32Array(vertices).map((_, i) => i);
  for (let i = 0; list && i < indices.length; i++) {
    if (indices[i] !== list[i] || indices[i] >= vertices) {
      reject(`Mesh.indices[${i}]`, list[i], `a whole number under the vertex count, ${vertices}`);
    }
  }
  return indices;
}

/** Changes nothing unless all is valid. With `keepsIndices`, the mesh's triangles stay, and so does its tree. */
function writeMesh(mesh: MeshShape, options: Partial<MeshOptions>, keepsIndices: boolean): void {
  const positions = options.positions ? toFloats(options.positions, 'positions') : mesh.positions;
  const uvs = options.uvs ? toFloats(options.uvs, 'uvs') : mesh.uvs;
  const vertices = positions.length / 3;
  if (uvs && uvs.length !== vertices * 2) reject('Mesh.uvs', uvs, `${vertices * 2} numbers, two for each vertex`);
  if (!keepsIndices) {
    mesh.triangles = mesh.indices = toIndices(options.indices, positions);
    mesh.tree = null;
    mesh.isSorted = false;
  }
  Object.assign(mesh, { positions, uvs, version: endTick() });
  clearBox(mesh.box, 0);
  for (let i = 0; i < mesh.indices.length; i++) extendBox(mesh.box, 0, positions, mesh.indices[i]);
  mesh.solid = options.solid
    ? boundsToBox(options.solid)
    : fillsItsBox(positions, mesh.indices, mesh.box)
      ? mesh.box
      : null;
  mesh.solidSide = mesh.solid === mesh.box ? facingOf(positions, mesh.indices, mesh.box) : 0;
}

/** Checks and copies a mesh's geometry. */
export function createShape(options: MeshOptions): MeshShape {
  CHECKS.positions(options?.positions, 'Mesh.positions');
  checkOptions('Mesh', options, CHECKS);
  const mesh = { uvs: null, box: new Float64Array(6), treeVersion: 0 } as MeshShape;
  writeMesh(mesh, options, false);
  return mesh;
}

/** Replaces the given parts of a mesh. The indices stay while the number of vertices does. */
export function updateShape(mesh: MeshShape, options: Partial<MeshOptions>): void {
  checkOptions('Mesh', options, CHECKS);
  const { positions = mesh.positions, indices } = options;
  writeMesh(mesh, options, !indices && positions.length === mesh.positions.length);
}

/** The box of each run of `length` indices. */
function boxRuns(positions: Float32Array, indices: Uint32Array, length: number): Float64Array {
  const boxes = new Float64Array(Math.ceil(indices.length / length) * 6);
  for (let at = 0, i = 0; at < boxes.length; at += 6) {
    clearBox(boxes, at);
    for (const end = Math.min(i + length, indices.length); i < end; i++) extendBox(boxes, at, positions, indices[i]);
  }
  return boxes;
}

const countBoxes = (boxes: Float64Array): Int32Array => new Int32Array(boxes.length / 6).map((_, i) => i);

/** New indices are sorted, and moved vertices only refit. Apart from `patchTree`, whose calls must not allocate. */
function updateTree(mesh: MeshShape): BoxTree {
  const { positions, indices } = mesh;
  if (!mesh.isSorted) {
    const triangles = boxRuns(positions, indices, 3);
    const order = sortBoxes(triangles, countBoxes(triangles), PATCH_TRIANGLES);
    mesh.triangles = indices.map((_, i) => indices[order[Math.floor(i / 3)] * 3 + (i % 3)]);
    mesh.isSorted = true;
  }
  const patches = boxRuns(positions, mesh.triangles, PATCH_TRIANGLES * 3);
  mesh.tree?.refit(patches);
  mesh.tree ??= new BoxTree(patches, countBoxes(patches));
  mesh.treeVersion = mesh.version;
  return mesh.tree;
}

/** The tree whose leaf n is patch n of `mesh.triangles`. */
export const patchTree = (mesh: MeshShape): BoxTree =>
  mesh.tree && mesh.treeVersion === mesh.version ? mesh.tree : updateTree(mesh);
