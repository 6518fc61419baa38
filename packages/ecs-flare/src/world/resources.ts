import { checkThat, reject } from '../checks/arguments.js';
import { followNames } from '../components/flare-emitter.js';
import { NameColumn, rename } from '../components/name-column.js';
import type { OccluderOptions } from '../components/occluder.js';
import type { OccluderRecord } from '../components/occluder-store.js';
import type { AlphaMask, Mesh, Resource } from '../components/resources.js';
import { removeNames } from '../data/names.js';
import type { Flare } from '../flare/flare.js';
import { type AlphaMaskOptions, readAlphaMask } from '../geometry/alpha-mask.js';
import { createShape, type MeshOptions, updateShape } from '../geometry/mesh.js';
import type { Flares } from './flares.js';

/** Parentheses and plus signs are kept for what columns write by themselves. */
const isName = /* @__PURE__ */ checkThat(
  'text of 1 to 200 characters that does not start with "(" or hold " + "',
  (name: string) => name && name.length <= 200 && name[0] !== '(' && !name.includes(' + '),
);

function touchUsers({ occluders }: Flares, { users }: Resource<string>): void {
  for (const user of users) occluders.touch(user as OccluderRecord);
}

function free(flares: Flares, resource: Resource<string>): void {
  // Occluders that a snapshot has just brought count as users too.
  flares.occluders.settle();
  const { kind, users } = resource;
  const [user] = users;
  if (user) reject(`the number of occluders on this ${kind}`, users.size, `0; entity ${user.entity} is one`);
  flares.resources.live.delete(resource);
  removeNames(flares.names, resource);
  flares.device?.release(resource.data);
}

/** Makes a mesh that any number of occluders can share. It reaches the GPU when a light first needs it. */
export function createMesh(flares: Flares, options: MeshOptions): Mesh {
  return flares.resources.add('Mesh', createShape(options));
}

/** Replaces the given parts of a mesh. The indices stay while the number of vertices does. `solid` is not kept. */
export function updateMesh(flares: Flares, mesh: Mesh, options: Partial<MeshOptions>): void {
  flares.resources.isMesh(mesh, 'mesh');
  updateShape(mesh.data, options);
  touchUsers(flares, mesh);
}

/** Frees a mesh and its name. It throws while an occluder still uses it. */
export function freeMesh(flares: Flares, mesh: Mesh): void {
  flares.resources.isMesh(mesh, 'Mesh');
  free(flares, mesh);
}

/** Makes an alpha mask that any number of occluders can share. */
export function createAlphaMask(flares: Flares, options: AlphaMaskOptions): AlphaMask {
  return flares.resources.add('AlphaMask', readAlphaMask(options));
}

/** Replaces a mask's texels and settings. */
export function updateAlphaMask(flares: Flares, mask: AlphaMask, options: AlphaMaskOptions): void {
  flares.resources.isAlphaMask(mask, 'mask');
  Object.assign(mask.data, readAlphaMask(options));
  touchUsers(flares, mask);
}

/** Frees a mask and its name. It throws while an occluder still uses it. */
export function freeAlphaMask(flares: Flares, mask: AlphaMask): void {
  flares.resources.isAlphaMask(mask, 'AlphaMask');
  free(flares, mask);
}

/** What `registerNames` can name: a flare, a mesh, an alpha mask, or an occluder's `draw` or `refresh`. */
export type Nameable = Flare | Mesh | AlphaMask | NonNullable<OccluderOptions['draw']>;

/**
 * Gives things the names by which columns and snapshots refer to them, such as `{ beacon, crate }`. Call it in the world
 * that saves and in the one that loads. Presets need none. An entity that waits for one of the names comes back in the
 * next frame.
 */
export function registerNames(flares: Flares, things: Readonly<Record<string, Nameable>>): void {
  const { names, resources, emitters, occluders } = flares;
  if (!things || typeof things !== 'object' || Array.isArray(things)) {
    reject('the things to name', things, 'an object such as { beacon, crate }');
  }
  const entries = Object.entries(things);
  for (const [name, thing] of entries) {
    if (!(typeof thing === 'function' || thing?.kind === 'Flare' || resources.live.has(thing))) {
      reject(`what "${name}" names`, thing, 'a flare, a function, or a mesh or a mask of these flares');
    }
    isName(name, 'a name');
    if ((names.find(name) ?? thing) !== thing) reject('a name', name, 'one that nothing else has');
  }
  for (const [name, thing] of entries) names.add(name, thing);
  for (const column of [emitters.columns.flare, ...Object.values(occluders.columns)]) {
    if (column instanceof NameColumn) rename(column);
  }
  followNames(emitters);
  for (const occluder of occluders.slots) if (occluder?.fault) occluders.load(occluder);
}
