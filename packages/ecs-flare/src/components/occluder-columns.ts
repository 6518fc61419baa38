import type { EntityId } from 'bitecs';
import { anyNumbers, type Check, isFunction, orNull, reject } from '../checks/arguments.js';
import type { Names } from '../data/names.js';
import { type Bounds, boundsToBox, isBounds } from '../geometry/box.js';
import { IDENTITY } from '../geometry/identity.js';
import {
  amounts,
  ChoiceColumn,
  ColorColumn,
  type Column,
  createLists,
  FlagColumn,
  ListColumn,
  layerMasks,
  NumberColumn,
} from './columns.js';
import { NameColumn } from './name-column.js';
import type { OccluderOptions } from './occluder.js';
import type { Resources } from './resources.js';

/** Lists that are replaced and never changed in place, so that all entities with the default share one. */
class SharedListColumn implements Column<readonly number[]> {
  readonly values = createLists<readonly number[]>();
  readonly empty = undefined;
  readonly check: Check;

  constructor(readonly initial: readonly number[]) {
    this.check = anyNumbers(initial.length);
  }

  write(entity: EntityId, value: readonly number[]): void {
    this.values[entity] = value;
  }

  read(entity: EntityId): readonly number[] {
    return this.values[entity];
  }

  holds(entity: EntityId): boolean {
    return this.values[entity]?.length === this.initial.length;
  }

  explain(entity: EntityId, field: string): void {
    this.check(this.values[entity], field);
  }
}

const NO_BOUNDS: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** A box for each entity, or an empty list. */
class BoundsColumn implements Column<Bounds | null> {
  readonly values = createLists<readonly number[]>();
  readonly empty = undefined;
  readonly initial = null;
  readonly check = orNull(isBounds);

  write(entity: EntityId, bounds: Bounds | null): void {
    this.values[entity] = bounds ? Array.from(boundsToBox(bounds)) : NO_BOUNDS;
  }

  read(entity: EntityId): Bounds | null {
    const box = this.values[entity];
    return box?.length === 6 ? { min: box.slice(0, 3), max: box.slice(3) } : null;
  }

  holds(entity: EntityId): boolean {
    const box = this.values[entity];
    if (!Array.isArray(box) || (box.length && box.length !== 6)) return false;
    return box.every((value, i) => Number.isFinite(value) && (i < 3 || value >= box[i - 3]));
  }

  explain(entity: EntityId, field: string): void {
    reject(field, this.values[entity], 'an empty array, or the least x, y, z and then the greatest');
  }
}

type Field<Name extends keyof OccluderOptions> = Required<OccluderOptions>[Name];

/** The columns of one world's `Occluder`. */
export const createOccluderColumns = (names: Names, { isMesh, isAlphaMask }: Resources) => ({
  mesh: new NameColumn<Field<'mesh'>>(null, orNull(isMesh), names),
  side: new ChoiceColumn('both', ['both', 'front', 'back']),
  lowDetailMesh: new NameColumn<Field<'mesh'>>(null, orNull(isMesh), names),
  lowDetailDistance: amounts(0),
  matrix: new ListColumn(IDENTITY),
  /** The last rotation and scale that were set. Setting one of them builds the matrix from both. */
  lastPose: new SharedListColumn([0, 0, 0, 1, 1, 1, 1]),
  bounds: new BoundsColumn(),
  opacity: new NumberColumn(1, 0, 1),
  tint: new ColorColumn(1),
  alphaMask: new NameColumn<Field<'alphaMask'>>(null, orNull(isAlphaMask), names),
  alphaMode: new ChoiceColumn('mask', ['mask', 'blend']),
  alphaCutoff: new NumberColumn(0.5, 0, 1),
  layers: layerMasks(),
  enabled: new FlagColumn(true),
  draw: new NameColumn<Field<'draw'>>(null, orNull(isFunction), names),
  refresh: new NameColumn<Field<'refresh'>>(null, orNull(isFunction), names),
});
