import type { EntityId, World } from 'bitecs';
import { reject } from '../checks/arguments.js';
import {
  addComponent,
  entityExists,
  hasComponent,
  IsA,
  observe,
  onAdd,
  onGet,
  onRemove,
  onSet,
  Prefab,
  query,
  removeComponent,
} from './bitecs.js';
import type { Column } from './columns.js';
import { Prefabs } from './prefabs.js';
import { createComponent, type FlareComponent, type Table } from './table.js';

/** What the systems keep for an entity beside its columns. A prefab has none. */
export interface Stored {
  readonly entity: EntityId;
  readonly slot: number;
}

const isSameRecord = (a: object, b: object): boolean =>
  Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => a[key as never] === b[key as never]);

/**
 * Joins one component to a world. Its data is in columns, and our calls and those of bitecs take the same way there.
 * Records sit in slots, so that systems loop over no gaps however large the ids are. A record never changes slot, so
 * removing one while a system loops skips no other.
 */
export abstract class Store<Item extends Stored, Options extends object, Columns extends Record<string, Column>> {
  readonly component: FlareComponent;
  readonly columns: Columns;
  readonly slots: (Item | undefined)[] = [];
  readonly byEntity = new Map<EntityId, Item>();
  readonly #free: number[] = [];
  readonly prefabs: Prefabs;
  /** Each ends one observer. */
  readonly stops: (() => void)[] = [];
  /** What has come and gone since `settle`. */
  readonly #added: Item[] = [];
  readonly #removed: EntityId[] = [];
  /** bitecs adds and sets, and inherits, in separate steps. These hold the step before, until any other is taken. */
  #justAdded: EntityId | null = null;
  #justRead: { entity: EntityId; fields: object } | null = null;

  constructor(
    readonly world: World,
    readonly table: Table<Columns>,
    readonly limit: number,
  ) {
    this.columns = table.columns;
    this.prefabs = new Prefabs(world, table);
    const component = createComponent(table.name, {
      ...table.map(({ values }) => values),
      prefab: this.prefabs.column,
    });
    this.component = component;
    this.#observe();
  }

  #observe(): void {
    const { world, component } = this;
    this.stops.push(
      observe(world, onAdd(component), (entity) => this.#onAdd(entity)),
      observe(world, onRemove(component), (entity) => this.#onRemove(entity)),
      observe(world, onSet(component), (entity, options) => this.#onSet(entity, options)),
      observe(world, onGet(component), (entity) => this.#onGet(entity)),
    );
  }

  /**
   * Call it after bitecs's `resetWorld`, which drops all entities and observers and tells nobody. Returns the entities
   * that got the component since, unobserved. Their values are lost, so they lose it again.
   */
  rejoin(): EntityId[] {
    const { world, component, prefabs } = this;
    for (const entity of this.byEntity.keys()) this.#onRemove(entity);
    const unobserved = [...query(world, [component])];
    for (const entity of unobserved) removeComponent(world, entity, component);
    for (const entity of [...prefabs.lives.keys(), ...this.#removed.splice(0)]) prefabs.clear(entity);
    this.stops.length = 0;
    this.#observe();
    return unobserved;
  }

  /** Makes the record of an entity whose columns hold the defaults. */
  protected abstract create(entity: EntityId, slot: number): Item;
  protected abstract destroy(item: Item): void;
  /** Throws unless the options may be set on an entity. Null stands for one that has the defaults. */
  protected abstract check(options: Options, entity: EntityId | null): void;
  /** Writes checked options into the columns. */
  protected abstract write(entity: EntityId, options: Options, isNew: boolean): void;
  protected abstract fieldsOf(entity: EntityId): object;
  /** Brings a record up to date with its columns. */
  abstract load(item: Item): void;

  #checkRoom(): void {
    const { limit } = this;
    if (this.byEntity.size < limit) return;
    reject(`the number of ${this.table.name} components`, limit + 1, `at most ${limit}`);
  }

  #createRecord(entity: EntityId): Item {
    const item = this.create(entity, this.#free.pop() ?? this.slots.length);
    this.slots[item.slot] = item;
    this.byEntity.set(entity, item);
    return item;
  }

  #onAdd(entity: EntityId): void {
    if (this.byEntity.has(entity)) return;
    if (this.byEntity.size >= this.limit) removeComponent(this.world, entity, this.component);
    this.#checkRoom();
    this.table.reset(entity, this.byEntity.size);
    this.prefabs.markInstance(entity);
    this.#added.push(this.#createRecord(entity));
    this.#justAdded = entity;
    this.#justRead = null;
  }

  #onRemove(entity: EntityId): void {
    const item = this.byEntity.get(entity);
    if (!item) return;
    this.byEntity.delete(entity);
    this.slots[item.slot] = undefined;
    this.#free.push(item.slot);
    // The game's own observers may still read the columns, so they are cleared later.
    this.#removed.push(entity);
    this.destroy(item);
  }

  #onGet(entity: EntityId): object {
    const fields = this.read(entity);
    this.#justRead = { entity, fields };
    return fields;
  }

  #onSet(entity: EntityId, options: Options): void {
    const source = this.#justRead;
    const isNew = this.#justAdded === entity || (!this.byEntity.has(entity) && this.prefabs.prepare(entity));
    // An instance takes the columns themselves, which hold more than the options can: a name not yet registered.
    if (source && options && isSameRecord(source.fields, options) && this.#inherits(entity, source.entity)) {
      this.table.copy(source.entity, entity);
      this.#finish(entity);
      return;
    }
    try {
      this.check(options, isNew ? null : entity);
    } catch (error) {
      if (isNew) removeComponent(this.world, entity, this.component);
      throw error;
    }
    this.write(entity, options, isNew);
    this.#finish(entity);
  }

  #inherits(entity: EntityId, source: EntityId): boolean {
    return hasComponent(this.world, entity, IsA(source)) && hasComponent(this.world, source, this.component);
  }

  #finish(entity: EntityId): void {
    this.#justAdded = this.#justRead = null;
    const item = this.byEntity.get(entity);
    if (item) this.load(item);
  }

  /** Whether an entity or a prefab has the component. If so, its columns are ready. */
  has(entity: EntityId): boolean {
    this.#justAdded = null;
    if (this.byEntity.has(entity)) return true;
    // An instance that is being removed has the component still, but no record.
    if (!hasComponent(this.world, entity, this.component)) return false;
    if (hasComponent(this.world, entity, Prefab)) this.prefabs.prepare(entity);
    return true;
  }

  #require(entity: EntityId): void {
    if (!this.has(entity)) reject('entity', entity, `one with a ${this.table.name}`);
  }

  /** Throws unless a new component could have these options. */
  validate(options: Options): void {
    this.check(options, null);
  }

  /** Gives an entity or a prefab the component. */
  add(entity: EntityId, options: Options): void {
    const { world } = this;
    this.check(options, null);
    if (!this.stops.length) throw new Error('ecs-flare: these flares were disposed. Call createFlares again.');
    if (!entityExists(world, entity)) reject('entity', entity, 'an entity of this world');
    if (this.has(entity)) reject('entity', entity, `without a ${this.table.name}; the set call changes one`);
    if (hasComponent(world, entity, Prefab)) {
      this.table.reset(entity, 0);
      this.prefabs.adopt(entity);
    } else this.#checkRoom();
    addComponent(world, entity, this.component);
    this.#require(entity);
    this.write(entity, options, true);
    this.#finish(entity);
  }

  /** Changes the given fields and keeps the others. */
  set(entity: EntityId, options: Options): void {
    this.#require(entity);
    this.check(options, entity);
    this.write(entity, options, false);
    this.#finish(entity);
  }

  /** A copy of an entity's fields. */
  read(entity: EntityId): Required<Options> {
    const justAdded = this.#justAdded;
    this.#require(entity);
    // An instance is added, then its prefab is read, and then it is set.
    if (justAdded !== entity) this.#justAdded = justAdded;
    return this.fieldsOf(entity) as Required<Options>;
  }

  /** The record of an entity that must have the component, and must not be a prefab. */
  get(entity: EntityId): Item {
    return this.byEntity.get(entity) ?? reject('entity', entity, `one with a ${this.table.name}, and no prefab`);
  }

  /** Whether a record's entity still has it. If not, the id may by now be that of another entity. */
  holds(item: Stored, slot = item.slot): boolean {
    // Given its slot this never reads the record, as `===` would. Among many records, that read waits for memory.
    return Object.is(this.slots[slot], item);
  }

  /** Takes a prefab out of the queries that it got into by receiving the component before its tag. */
  #demote(entity: EntityId): void {
    removeComponent(this.world, entity, this.component);
    addComponent(this.world, entity, Prefab);
    addComponent(this.world, entity, this.component);
    this.prefabs.adopt(entity);
  }

  /** Catches up with what the world did without telling us, as when it loads a snapshot. Systems call it first. */
  settle(): void {
    this.#justAdded = this.#justRead = null;
    for (let item = this.#added.pop(); item; item = this.#added.pop()) {
      if (!this.holds(item)) continue;
      if (this.prefabs.isDisguised(item.entity)) this.#demote(item.entity);
      else this.load(item);
    }
    for (let entity = this.#removed.pop(); entity !== undefined; entity = this.#removed.pop()) {
      if (!hasComponent(this.world, entity, this.component)) this.prefabs.clear(entity);
    }
    this.prefabs.sweep(this.component);
  }
}

/** Takes a store's component off all entities, and stops following the world. */
export function disposeStore(store: Store<Stored, object, Record<string, Column>>): void {
  const { world, prefabs } = store;
  const entities = [...store.byEntity.keys(), ...prefabs.lives.keys()];
  prefabs.lives.clear();
  for (const entity of entities) if (entityExists(world, entity)) removeComponent(world, entity, store.component);
  store.settle();
  for (const stop of store.stops.splice(0)) stop();
}
