import { addEntity, type EntityId, removeEntity } from 'bitecs';
import { addOccluder, type Bounds, type Flares, type Mat4, type OccluderOptions, setOccluder } from 'ecs-flare';
import {
  DRAWN_BY_ENGINE,
  enableOccluder,
  followReset,
  moveOccluder,
  type OccluderRecord,
  ONLY_FOR_RAYS,
  spareLights,
} from 'ecs-flare/internal';
import type { CachedMesh } from './mesh-cache.js';
import { hasSameItems } from './same-items.js';
import type { Hull } from './spheres.js';
import { createSurface, isSameSurface, type Surface } from './surface.js';

/** One entity of our batch, and what it was last given. */
interface Placed extends Pick<CachedMesh, 'mesh' | 'bounds'> {
  record: OccluderRecord;
  surface: Readonly<Surface>;
}

const UNIT_BOX: Bounds = { min: [0, 0, 0], max: [1, 1, 1] };

/** Stands for no limit. Far less than the largest double, so that its cube is still finite. */
const HUGE = 1e30;

const boxMatrix = /* @__PURE__ */ new Float64Array(16);

/**
 * The last copy of a surface that was made. It never changes, so occluders that are alike share it, and it stays in the
 * CPU's cache. It outlives each adapter, so it is never one with an alpha mask.
 */
let latestSurface: Readonly<Surface> = /* @__PURE__ */ createSurface();

/** The entities of one of the engine's objects: one for each part and instance in our batch, and one for the rest. */
export class OccluderEntities<Drawn> {
  /** The last walk that met the object, and its frame. */
  walk = -1;
  usedAt = 0;
  /** The walks from which it is due for the test of enclosing the eye, and for that of lying before a light. */
  enclosureWalk = 0;
  retestWalk = 0;
  readonly #placed: Placed[] = [];
  /** How many of them this walk has added, and the last. */
  #count = 0;
  #enabled = 0;
  #drawnRecord: OccluderRecord | null = null;
  #isDrawn = false;
  #spared: readonly EntityId[] | null = null;
  readonly #flares: Flares;
  readonly #drawn: Map<object, Drawn>;

  constructor(flares: Flares, drawn: Map<object, Drawn>) {
    this.#flares = flares;
    this.#drawn = drawn;
  }

  owns(entity: EntityId): boolean {
    const owned = this.#flares.occluders.byEntity.get(entity);
    return this.#drawnRecord === owned || this.#placed.some(({ record }) => record === owned);
  }

  /** False once the game has removed a record's entity or reset its world. The id may then be that of one of the game's own. */
  #exists(record: OccluderRecord): boolean {
    return this.#flares.occluders.holds(record);
  }

  #disable(record: OccluderRecord): void {
    if (this.#exists(record)) enableOccluder(this.#flares.occluders, record, false);
  }

  #remove(record: OccluderRecord): void {
    followReset(this.#flares);
    if (this.#exists(record)) removeEntity(this.#flares.world, record.entity);
  }

  #removeDrawn(record: OccluderRecord): void {
    this.#drawn.delete(record);
    this.#remove(record);
    this.#drawnRecord = null;
  }

  #create(options: OccluderOptions): OccluderRecord {
    const flares = this.#flares;
    const entity = addEntity(flares.world);
    try {
      addOccluder(flares, entity, options);
    } catch (error) {
      removeEntity(flares.world, entity);
      throw error;
    }
    return flares.occluders.get(entity);
  }

  /** Names the lights that the next occluders do not hide. */
  spare(lights: readonly EntityId[]): void {
    if (!lights.length) this.#spared = null;
    else if (!hasSameItems(this.#spared, lights)) this.#spared = [...lights];
  }

  #show(record: OccluderRecord, matrix: Mat4): void {
    const { occluders } = this.#flares;
    enableOccluder(occluders, record, true);
    spareLights(occluders, record, this.#spared);
    moveOccluder(occluders, record, matrix);
  }

  /** Adds the next occluder of our batch. */
  add({ mesh, bounds, refresh }: CachedMesh, surface: Surface, matrix: Mat4): void {
    if (!mesh || (refresh && !bounds)) return;
    let placed: Placed | undefined = this.#placed[this.#count];
    if (placed && !this.#exists(placed.record)) placed = undefined;
    if (!(placed?.mesh === mesh && placed.bounds === bounds && isSameSurface(placed.surface, surface))) {
      const copy = isSameSurface(latestSurface, surface) ? latestSurface : { ...surface, tint: [...surface.tint] };
      if (!copy.alphaMask) latestSurface = copy;
      const { onlyForRays, ...fields } = copy;
      const options = { ...fields, mesh, bounds, refresh, draw: onlyForRays ? ONLY_FOR_RAYS : null };
      if (placed) setOccluder(this.#flares, placed.record.entity, options);
      placed = { mesh, bounds, surface: copy, record: placed?.record ?? this.#create(options) };
      this.#placed[this.#count] = placed;
    }
    this.#count++;
    this.#show(placed.record, matrix);
  }

  /** Takes back what this walk has added to our batch, but for the likenesses that only rays see. */
  undo(): void {
    if (this.#placed.slice(0, this.#count).every(({ surface }) => surface.onlyForRays)) return;
    this.#enabled = Math.max(this.#enabled, this.#count);
    this.#count = 0;
  }

  /** Has the engine draw the object for each light that a hull lies before. With `matrix`, the hull is in local space. */
  draw(drawn: Drawn, { min, max }: Pick<Hull, 'min' | 'max'>, layers: number, matrix?: Mat4): void {
    if (this.#drawnRecord && !this.#exists(this.#drawnRecord)) this.#removeDrawn(this.#drawnRecord);
    this.#drawnRecord ??= this.#create({ draw: DRAWN_BY_ENGINE, bounds: UNIT_BOX });
    const record = this.#drawnRecord;
    // The box is carried by the matrix, which is far cheaper to change than the bounds.
    const size = Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2], 1e-9);
    boxMatrix.fill(0)[15] = 1;
    for (let axis = 0; axis < 3; axis++) {
      const from = Math.max(min[axis], -HUGE);
      const length = Math.min(Math.max(max[axis] - from, size * 1e-6), 2 * HUGE);
      for (let i = 0; i < 3; i++) {
        const along = matrix ? matrix[axis * 4 + i] : +(i === axis);
        boxMatrix[axis * 4 + i] = along * length;
        boxMatrix[12 + i] += along * from;
      }
      if (matrix) boxMatrix[12 + axis] += matrix[12 + axis];
    }
    if (record.layers !== (layers | 0)) setOccluder(this.#flares, record.entity, { layers });
    this.#show(record, boxMatrix);
    this.#drawn.set(record, drawn);
    this.#isDrawn = true;
  }

  /** Turns off the entities that this walk did not add. They are kept, since a turning camera soon needs them again. */
  finish(): void {
    for (let i = this.#count; i < this.#enabled; i++) this.#disable(this.#placed[i].record);
    if (this.#drawnRecord && !this.#isDrawn) this.#disable(this.#drawnRecord);
    this.#enabled = this.#count;
    this.#count = 0;
    this.#isDrawn = false;
  }

  /** Removes the entities that are off, or `all`. */
  trim(all: boolean): void {
    if (all) this.#enabled = 0;
    for (const { record } of this.#placed.splice(this.#enabled)) this.#remove(record);
    if (this.#drawnRecord && (all || !this.#drawnRecord.enabled)) this.#removeDrawn(this.#drawnRecord);
  }
}
