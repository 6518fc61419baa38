import type { EntityId } from 'bitecs';
import type { quat, vec3 } from 'gl-matrix';
import * as mat4 from '#mat4';
import {
  anyNumbers,
  assignOptions,
  type Check,
  checkOptions,
  isAmount,
  isBoolean,
  isFunction,
  isLayers,
  type Mat4,
  numberIn,
  numbers,
  oneOf,
  orNull,
  readOptions,
  reject,
  type Vec3,
} from '../checks/arguments.js';
import { MAX_OCCLUDERS } from '../device/frame.js';
import type { AlphaMask } from '../geometry/alpha-mask.js';
import { type Bounds, boundsToBox, isBounds, type Mesh } from '../geometry/mesh.js';
import { isResource } from '../geometry/resource.js';
import type { FlareView } from '../views/view.js';
import type { Flares } from '../world/flares.js';
import { Store } from '../world/store.js';
import { createMatrix, type Placed, writeMatrix } from '../world/transforms.js';

/** The fields of an `Occluder`. It needs `mesh`, or `draw` with `bounds`. */
export interface OccluderOptions {
  /** From `createMesh`. Both faces of a triangle count. */
  mesh?: Mesh | null;
  /** Stands in for `mesh` from `lowDetailDistance` on. It must lie within the same bounds. Default none. */
  lowDetailMesh?: Mesh | null;
  /** From the eye to the occluder's origin, in world units. Default 0: always. */
  lowDetailDistance?: number;
  /** World units. Default [0, 0, 0]. */
  position?: Vec3;
  /** A unit quaternion x, y, z, w. Default none. */
  rotation?: ArrayLike<number>;
  /** May be negative or uneven. Default [1, 1, 1]. */
  scale?: Vec3;
  /** Local to world, in place of `position`, `rotation` and `scale`. */
  matrix?: Mat4;
  /** The local box that holds the occluder. Default null: the mesh's own. */
  bounds?: Bounds | null;
  /** The part of the light that each face stops, 0 to 1. Default 1. */
  opacity?: number;
  /** Linear r, g, b from 0 to 1 that multiply the light which passes. It needs `opacity` under 1. Default white. */
  tint?: Vec3;
  /** From `createAlphaMask`, looked up by the mesh's `uvs`. Default none. */
  alphaMask?: AlphaMask | null;
  /** As in glTF: `mask` cuts holes, and with `blend` alpha scales the occluder's effect. Default `mask`. */
  alphaMode?: 'mask' | 'blend';
  /** Alpha below this is a hole, 0 to 1. Default 0.5. */
  alphaCutoff?: number;
  /** It counts in views, and for lights, that have one of these layers. Default all. */
  layers?: number;
  /** Default true. */
  enabled?: boolean;
  /**
   * Draws the occluder into a light's sun map, for texture masking. `getSunCamera` gives the matrices for its arguments.
   * The colour written multiplies the light.
   */
  draw?: ((light: EntityId, view: FlareView) => void) | null;
  /** Called at most once a frame, when a light is about to need the mesh: a place to skin it. It needs `bounds`. */
  refresh?: (() => void) | null;
}

/** An `Occluder` as the systems read it. */
export interface OccluderRecord extends Placed, Required<Omit<OccluderOptions, 'position' | 'matrix'>> {
  /** The local box: least x, y, z, then greatest. */
  box: Float64Array;
  /** The r, g, b that a face lets through; then the alpha cutoff, or -1 when alpha blends. */
  passes: Float64Array;
  changedAt: number;
  refreshedAt: number;
  broken: boolean;
}

/** A check for each field. Meshes and masks belong to one world, so each world has its own. */
export type OccluderChecks = Record<keyof OccluderOptions, Check>;

const checksFor = (flares: Flares): OccluderChecks => ({
  mesh: orNull(isResource(flares, 'Mesh')),
  lowDetailMesh: orNull(isResource(flares, 'Mesh')),
  lowDetailDistance: isAmount,
  position: anyNumbers(3),
  rotation: anyNumbers(4),
  scale: anyNumbers(3),
  matrix: anyNumbers(16),
  bounds: orNull(isBounds),
  opacity: numberIn(0, 1),
  tint: numbers(3, 0, 1),
  alphaMask: orNull(isResource(flares, 'AlphaMask')),
  alphaMode: oneOf('mask', 'blend'),
  alphaCutoff: numberIn(0, 1),
  layers: isLayers,
  enabled: isBoolean,
  draw: orNull(isFunction),
  refresh: orNull(isFunction),
});

// Records share these until the game sets its own, which keeps 100,000 occluders small.
const ONES = [1, 1, 1];
const NO_BOX = /* @__PURE__ */ new Float64Array();
const OPAQUE = /* @__PURE__ */ new Float64Array([0, 0, 0, 0.5]);
const NO_ROTATION = [0, 0, 0, 1];

function useResources(occluder: OccluderRecord, action: 'add' | 'delete'): void {
  for (const used of [occluder.mesh, occluder.lowDetailMesh, occluder.alphaMask]) used?.users[action](occluder);
}

/** The `Occluder` store of one world. */
export function createOccluderStore(flares: Flares): Store<OccluderRecord> {
  flares.occluderChecks = checksFor(flares);
  return new Store<OccluderRecord>(flares.world, {
    name: 'Occluder',
    limit: MAX_OCCLUDERS,
    // What a frame reads comes first, so that among many occluders each costs few cache misses.
    create: (entity, slot) => ({
      matrix: createMatrix(),
      slot,
      changedAt: 0,
      enabled: true,
      broken: false,
      box: NO_BOX,
      layers: -1,
      refresh: null,
      lowDetailMesh: null,
      mesh: null,
      draw: null,
      alphaMask: null,
      passes: OPAQUE,
      entity,
      opacity: 1,
      lowDetailDistance: 0,
      rotation: NO_ROTATION,
      scale: ONES,
      bounds: null,
      tint: ONES,
      alphaMode: 'mask',
      alphaCutoff: 0.5,
      refreshedAt: -1,
    }),
    destroy(occluder) {
      useResources(occluder, 'delete');
      occluder.enabled = false;
      flares.index.touch(occluder);
    },
  });
}

function checkOccluder(flares: Flares, options: OccluderOptions, old: OccluderOptions = {}): void {
  checkOptions('Occluder', options, flares.occluderChecks);
  const {
    mesh = old.mesh,
    lowDetailMesh = old.lowDetailMesh,
    draw = old.draw,
    refresh = old.refresh,
    bounds = old.bounds,
    alphaMask = old.alphaMask,
  } = options;
  if (!mesh && !draw) reject('Occluder.mesh', mesh, 'from createMesh, unless you pass draw');
  if (!bounds && (!mesh || refresh)) reject('Occluder.bounds', bounds, '{ min, max } with refresh or with no mesh');
  if (alphaMask && (!mesh?.data.uvs || lowDetailMesh?.data.uvs === null)) {
    reject('Occluder.alphaMask', alphaMask, 'null while a mesh has no uvs');
  }
}

/** Gives an entity an `Occluder`. */
export function addOccluder(flares: Flares, entity: EntityId, options: OccluderOptions): void {
  checkOccluder(flares, options);
  flares.occluders.add(entity);
  setOccluder(flares, entity, options);
}

/** Changes the given fields of an `Occluder` and keeps the others. */
export function setOccluder(flares: Flares, entity: EntityId, options: OccluderOptions): void {
  const occluder = flares.occluders.get(entity);
  checkOccluder(flares, options, occluder);
  const { matrix, position, ...fields } = options;
  useResources(occluder, 'delete');
  assignOptions(occluder, fields);
  useResources(occluder, 'add');
  if (fields.bounds) occluder.bounds = { min: Array.from(fields.bounds.min), max: Array.from(fields.bounds.max) };
  occluder.box = occluder.bounds ? boundsToBox(occluder.bounds) : (occluder.mesh as Mesh).box;
  const { tint, opacity, alphaMode, alphaCutoff } = occluder;
  const passes = [...(tint as number[]).map((part) => part * (1 - opacity)), alphaMode === 'blend' ? -1 : alphaCutoff];
  if (passes.some((part, i) => part !== occluder.passes[i])) occluder.passes = new Float64Array(passes);
  if (matrix) writeMatrix(occluder.matrix, matrix, 0);
  if (position) writeMatrix(occluder.matrix, position, 12);
  if (fields.rotation || fields.scale) {
    const { rotation, scale } = occluder;
    mat4.fromRotationTranslationScale(occluder.matrix, rotation as quat, occluder.matrix.slice(12), scale as vec3);
  }
  flares.index.touch(occluder);
}

/** A copy of an `Occluder`'s fields. Its place is in `matrix`. */
export function getOccluder(
  flares: Flares,
  entity: EntityId,
): Required<Omit<OccluderOptions, 'position' | 'rotation' | 'scale'>> {
  const { position, rotation, scale, ...fields } = readOptions<OccluderOptions>(
    flares.occluders.get(entity),
    flares.occluderChecks,
  );
  return fields;
}
