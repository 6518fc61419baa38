import { type Check, checkOptions, checkThat, numbers, reject, type Vec3 } from '../checks/arguments.js';
import { type MeshData, PATCH_TRIANGLES } from '../device/passes.js';
import type { Flares } from '../world/flares.js';
import { BoxTree, clearBox } from './box-tree.js';
import { freeResource, isResource, type Resource } from './resource.js';
import { fillsItsBox } from './solid-box.js';

/** A box along the axes. */
export interface Bounds {
  min: Vec3;
  max: Vec3;
}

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

/** Triangles that occluders share. */
export interface Mesh extends Resource<'Mesh'> {
  /** @internal */ readonly data: MeshData;
  /** @internal The indices in the game's order. */ indices: Uint32Array;
  /** @internal */ box: Float64Array;
  /** @internal */ solid: Float64Array | null;
  /** @internal Over the patches; built when a light first needs the mesh. */ tree: BoxTree | null;
  /** @internal The data's version that the tree's boxes describe. */ treeVersion: number;
}

/** Allows `Bounds`. */
export const isBounds: Check = (value, field) => {
  const { min, max } = (value ?? {}) as Bounds;
  numbers(3)(min, `${field}.min`);
  numbers(3)(max, `${field}.max`);
  if (min[0] > max[0] || min[1] > max[1] || min[2] > max[2]) reject(`${field}.min`, min, 'nowhere above max');
};

/** The least x, y, z, then the greatest. */
export const boundsToBox = ({ min, max }: Bounds): Float64Array =>
  Float64Array.of(...(min as number[]), ...(max as number[]));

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
function writeMesh(flares: Flares, mesh: Mesh, options: Partial<MeshOptions>, keepsIndices: boolean): void {
  const positions = options.positions ? toFloats(options.positions, 'positions') : mesh.data.positions;
  const uvs = options.uvs ? toFloats(options.uvs, 'uvs') : mesh.data.uvs;
  const vertices = positions.length / 3;
  if (uvs && uvs.length !== vertices * 2) reject('Mesh.uvs', uvs, `${vertices * 2} numbers, two for each vertex`);
  if (!keepsIndices) {
    mesh.data.triangles = mesh.indices = toIndices(options.indices, positions);
    mesh.tree = null;
  }
  Object.assign(mesh.data, { positions, uvs, version: ++flares.changes });
  clearBox(mesh.box, 0);
  for (let i = 0; i < mesh.indices.length; i++) extendBox(mesh.box, 0, positions, mesh.indices[i]);
  mesh.solid = options.solid ? boundsToBox(options.solid) : fillsItsBox(mesh) ? mesh.box : null;
}

/** Makes a mesh that any number of occluders can share. It reaches the GPU when a light first needs it. */
export function createMesh(flares: Flares, options: MeshOptions): Mesh {
  CHECKS.positions(options?.positions, 'Mesh.positions');
  checkOptions('Mesh', options, CHECKS);
  const mesh = {
    kind: 'Mesh',
    data: { uvs: null },
    users: new Set(),
    box: new Float64Array(6),
    treeVersion: 0,
  } as Mesh;
  writeMesh(flares, mesh, options, false);
  flares.resources.add(mesh.data);
  return mesh;
}

/** Replaces the given parts of a mesh. The indices stay while the number of vertices does. `solid` is not kept. */
export function updateMesh(flares: Flares, mesh: Mesh, options: Partial<MeshOptions>): void {
  isResource(flares, 'Mesh')(mesh, 'mesh');
  checkOptions('Mesh', options, CHECKS);
  const { data } = mesh;
  const { positions = data.positions, indices } = options;
  writeMesh(flares, mesh, options, !indices && positions.length === data.positions.length);
  for (const occluder of mesh.users) flares.index.touch(occluder);
}

/** Frees a mesh. It throws while an occluder still uses it. */
export function freeMesh(flares: Flares, mesh: Mesh): void {
  freeResource(flares, mesh, 'Mesh');
}

/** Moved vertices refit the tree, and new indices rebuild it. Apart from `patchTree`, whose calls must not allocate. */
function updateTree(mesh: Mesh): BoxTree {
  const { data, indices } = mesh;
  const count = indices.length / 3;
  const boxes = new Float64Array(count * 6);
  for (let i = 0; i < count; i++) clearBox(boxes, i * 6);
  for (let i = 0; i < indices.length; i++) extendBox(boxes, Math.floor(i / 3) * 6, data.positions, indices[i]);
  if (mesh.tree) mesh.tree.refit(boxes);
  else {
    const order = new Int32Array(count).map((_, i) => i);
    mesh.tree = new BoxTree(boxes, order, PATCH_TRIANGLES);
    data.triangles = indices.map((_, i) => indices[order[Math.floor(i / 3)] * 3 + (i % 3)]);
  }
  mesh.treeVersion = data.version;
  return mesh.tree;
}

/** The tree whose leaf n is patch n of `mesh.data.triangles`. */
export const patchTree = (mesh: Mesh): BoxTree =>
  mesh.tree && mesh.treeVersion === mesh.data.version ? mesh.tree : updateTree(mesh);
