import type { EntityId, World } from 'bitecs';
import type { quat, vec3 } from 'gl-matrix';
import * as mat4 from '#mat4';
import { anyNumbers, type Check, checkOptions, reject } from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import { copyNumbers } from '../data/copy-numbers.js';
import type { Names } from '../data/names.js';
import { MAX_OCCLUDERS } from '../device/frame.js';
import { transformBox } from '../geometry/box.js';
import { BoxIndex } from '../geometry/box-index.js';
import { isSingular } from '../geometry/determinant.js';
import { type ListedOccluder, OPAQUE } from '../views/render-list.js';
import type { OccluderComponent, OccluderOptions } from './occluder.js';
import { createOccluderColumns } from './occluder-columns.js';
import { type ProblemListener, setProblem } from './problems.js';
import type { Resources } from './resources.js';
import { Store, type Stored } from './store.js';
import { causeOfFailure, Table } from './table.js';

/** An `Occluder` as of the last time that its columns were read. A world holds too many to read them in each frame. */
export interface OccluderRecord
  extends Stored,
    ListedOccluder,
    Required<Pick<OccluderOptions, 'mesh' | 'lowDetailMesh' | 'lowDetailDistance' | 'layers' | 'enabled' | 'refresh'>> {
  /** @internal */ alphaMask: Required<OccluderOptions>['alphaMask'];
  draw: Required<OccluderOptions>['draw'];
  refreshedAt: number;
  /** The lights that it does not hide, if there are any. Only an adapter names some. */
  spared: readonly EntityId[] | null;
  /** What is wrong in its columns. */
  fault: string | false;
  broken: boolean;
}

/** The options that must fit together. */
const PARTS = ['mesh', 'lowDetailMesh', 'draw', 'refresh', 'bounds', 'alphaMask'] as const;

const SIDES = { both: 0, front: 1, back: -1 };

/** Most occluders share one of these, which keeps 100,000 of them small. */
const OPAQUE_BY_SIDE = [-1, 0, 1].map((side) => ({ ...OPAQUE, side }));

const NO_BOX = /* @__PURE__ */ new Float64Array();

function checkParts({ mesh, lowDetailMesh, draw, refresh, bounds, alphaMask }: OccluderOptions): void {
  if (!mesh && !draw) reject('Occluder.mesh', mesh, 'from createMesh, unless you pass draw');
  if (!bounds && (!mesh || refresh)) reject('Occluder.bounds', bounds, '{ min, max } with refresh or with no mesh');
  if (alphaMask && (!mesh?.data.uvs || lowDetailMesh?.data.uvs === null)) {
    reject('Occluder.alphaMask', alphaMask, 'null while a mesh has no uvs');
  }
}

function useResources(occluder: OccluderRecord, action: 'add' | 'delete'): void {
  for (const used of [occluder.mesh, occluder.lowDetailMesh, occluder.alphaMask]) used?.users[action](occluder);
}

/** The `Occluder` components of one world, and the index that finds them by place. */
export class OccluderStore extends Store<OccluderRecord, OccluderOptions, ReturnType<typeof createOccluderColumns>> {
  declare readonly component: OccluderComponent;
  readonly index = new BoxIndex((slot, boxes, at) => this.#writeBox(slot, boxes, at));
  /** The tick of the last change of any occluder. */
  changedAt = 0;
  readonly #checks: Record<keyof OccluderOptions, Check>;
  readonly #listener: ProblemListener;

  constructor(world: World, names: Names, resources: Resources, listener: ProblemListener) {
    super(world, new Table('Occluder', createOccluderColumns(names, resources)), MAX_OCCLUDERS);
    const { lastPose, ...checks } = this.table.checks;
    this.#checks = { ...checks, position: anyNumbers(3), rotation: anyNumbers(4), scale: anyNumbers(3) };
    this.#listener = listener;
  }

  // What a frame reads comes first, so that among many occluders each costs few cache misses.
  protected create(entity: EntityId, slot: number): OccluderRecord {
    return {
      matrix: this.columns.matrix.listOf(entity),
      slot,
      entity,
      changedAt: 0,
      enabled: true,
      fault: false,
      broken: false,
      box: NO_BOX,
      layers: -1,
      spared: null,
      refresh: null,
      lowDetailMesh: null,
      mesh: null,
      draw: null,
      alphaMask: null,
      filter: OPAQUE,
      lowDetailDistance: 0,
      refreshedAt: -1,
    };
  }

  protected destroy(occluder: OccluderRecord): void {
    useResources(occluder, 'delete');
    this.touch(occluder);
  }

  protected check(options: OccluderOptions, entity: EntityId | null): void {
    checkOptions('Occluder', options, this.#checks);
    if (entity === null) checkParts(options);
    else if (PARTS.some((part) => options[part] !== undefined)) {
      const after = (part: (typeof PARTS)[number]): unknown =>
        options[part] === undefined ? this.columns[part].read(entity) : options[part];
      checkParts(Object.fromEntries(PARTS.map((part) => [part, after(part)])));
    }
  }

  protected write(entity: EntityId, options: OccluderOptions): void {
    const { position, rotation, scale } = options;
    this.table.write(entity, options);
    if (!position && !rotation && !scale) return;
    const matrix = this.columns.matrix.listOf(entity);
    if (position) copyNumbers(matrix, position, 12);
    if (!rotation && !scale) return;
    const last = this.columns.lastPose.read(entity);
    const quaternion = Array.from(rotation ?? last.slice(0, 4));
    const size = Array.from(scale ?? last.slice(4));
    this.columns.lastPose.write(entity, quaternion.concat(size));
    mat4.fromRotationTranslationScale(matrix, quaternion as quat, matrix.slice(12), size as vec3);
  }

  protected fieldsOf(entity: EntityId): object {
    const { lastPose, ...fields } = this.table.map((column) => column.read(entity));
    return fields;
  }

  load(occluder: OccluderRecord): void {
    const { entity } = occluder;
    const { columns } = this;
    useResources(occluder, 'delete');
    occluder.mesh = columns.mesh.read(entity);
    occluder.lowDetailMesh = columns.lowDetailMesh.read(entity);
    occluder.alphaMask = columns.alphaMask.read(entity);
    useResources(occluder, 'add');
    occluder.draw = columns.draw.read(entity);
    occluder.refresh = columns.refresh.read(entity);
    occluder.enabled = columns.enabled.read(entity);
    occluder.fault = this.table.findFault(entity);
    this.touch(occluder);
    // One that was added bare has nothing to hide with yet, which is no fault.
    const bounds = columns.bounds.read(entity);
    const isBare = !occluder.mesh && !occluder.draw;
    occluder.fault ||= !isBare && causeOfFailure(() => checkParts({ ...occluder, bounds }));
    if (occluder.fault) return;
    occluder.matrix = columns.matrix.listOf(entity);
    occluder.box = isBare
      ? NO_BOX
      : bounds
        ? Float64Array.from(columns.bounds.values[entity])
        : (occluder.mesh?.data.box ?? NO_BOX);
    occluder.layers = columns.layers.read(entity) | 0;
    occluder.lowDetailDistance = columns.lowDetailDistance.read(entity);
    const clear = 1 - columns.opacity.read(entity);
    const alphaCutoff = columns.alphaMode.read(entity) === 'blend' ? -1 : columns.alphaCutoff.read(entity);
    const side = SIDES[columns.side.read(entity)];
    if (!clear && alphaCutoff === OPAQUE.alphaCutoff) occluder.filter = OPAQUE_BY_SIDE[side + 1];
    else {
      const passes = Float64Array.from(columns.tint.values[entity], (part) => part * clear);
      occluder.filter = { isOpaque: !clear, passes, alphaCutoff, side };
    }
  }

  /** Notes that an occluder has changed, so that its box is fitted again and no sun map with it is reused. */
  touch(occluder: OccluderRecord): void {
    this.changedAt = occluder.changedAt = currentTick();
    this.index.touch(occluder.slot);
  }

  /** An occluder's matrix, to read or to change in place. A snapshot may have replaced it. */
  matrixOf(occluder: OccluderRecord): number[] {
    if (this.component.matrix[occluder.entity] === occluder.matrix) return occluder.matrix;
    occluder.matrix = this.columns.matrix.listOf(occluder.entity);
    this.load(occluder);
    return occluder.matrix;
  }

  #writeBox(slot: number, boxes: Float64Array, at: number): boolean {
    const occluder = this.slots[slot];
    if (!occluder || !(occluder.enabled || occluder.fault)) return false;
    const { matrix: m, box } = occluder;
    const cause =
      occluder.fault ||
      (!Number.isFinite(m[12] + m[13] + m[14])
        ? 'its position is not finite'
        : isSingular(m, 1e-24) && 'its matrix is singular or not finite');
    if (!setProblem(this.#listener, occluder, cause) || !(box[0] <= box[3])) return false;
    transformBox(boxes, at, box, m);
    return true;
  }
}

/** Turns an occluder on or off, at far less cost than a set call. */
export function enableOccluder(store: OccluderStore, occluder: OccluderRecord, enabled: boolean): void {
  if (occluder.enabled === enabled) return;
  store.columns.enabled.write(occluder.entity, enabled);
  occluder.enabled = enabled;
  store.touch(occluder);
}

/** Names the lights that an occluder does not hide. Null stands for none, and another list counts as a change. */
export function spareLights(store: OccluderStore, occluder: OccluderRecord, lights: OccluderRecord['spared']): void {
  if (occluder.spared === lights) return;
  occluder.spared = lights;
  store.touch(occluder);
}

/** Gives an occluder a matrix, at less cost than `setTransform`. */
export function moveOccluder(store: OccluderStore, occluder: OccluderRecord, values: ArrayLike<number>): void {
  const matrix = store.matrixOf(occluder);
  let same = 0;
  while (same < 16 && matrix[same] === values[same]) same++;
  if (same === 16) return;
  for (let i = same; i < 16; i++) matrix[i] = values[i];
  store.touch(occluder);
}
