import type { EntityId, InternalWorld, World } from 'bitecs';
import { $internal, hasComponent, Prefab } from './bitecs.js';
import { type Column, createLists } from './columns.js';
import type { Table } from './table.js';

// Lists, because a snapshot writes a new one: that tells loaded values from those that an earlier owner left.
const INSTANCE = [0];
const PREFAB = [1];

/**
 * Looks after the columns of prefabs, of whose coming and going bitecs tells no observer. It also keeps a column that
 * says which entities are prefabs, so that they stay so through a snapshot that does not list `Prefab`.
 */
export class Prefabs {
  readonly column = createLists();
  /** The prefabs whose columns are filled, each with an object that bitecs replaces when the id is used again. */
  readonly lives = new Map<EntityId, unknown>();
  readonly #world: World;
  readonly #table: Table<Record<string, Column>>;

  constructor(world: World, table: Table<Record<string, Column>>) {
    this.#world = world;
    this.#table = table;
  }

  #lifeOf(entity: EntityId): unknown {
    return (this.#world as InternalWorld)[$internal].entityComponents.get(entity);
  }

  /** Notes that an entity has the component, and is no prefab. */
  markInstance(entity: EntityId): void {
    this.column[entity] = INSTANCE;
    this.lives.delete(entity);
  }

  /** Whether an entity that got the component as an instance has since turned out to be a prefab. */
  isDisguised(entity: EntityId): boolean {
    return !!this.column[entity]?.[0] || hasComponent(this.#world, entity, Prefab);
  }

  /** Takes an entity's columns, as they are, for those of a prefab. */
  adopt(entity: EntityId): void {
    this.column[entity] = PREFAB;
    this.lives.set(entity, this.#lifeOf(entity));
  }

  /** Makes sure that a prefab's columns are its own. Returns true if it had none. */
  prepare(entity: EntityId): boolean {
    if (this.lives.get(entity) === this.#lifeOf(entity)) return false;
    const mark = this.column[entity];
    const isLoaded = mark !== PREFAB && !!mark?.[0];
    if (mark && !isLoaded) this.#table.reset(entity, 0);
    else this.#table.complete(entity);
    this.adopt(entity);
    return !isLoaded;
  }

  /** Clears the columns of an entity that no longer has the component. */
  clear(entity: EntityId): void {
    this.#table.clear(entity);
    this.lives.delete(entity);
    if (entity >= 0 && entity < this.column.length && entity < 2 ** 24) this.column[entity] = undefined as never;
    else delete this.column[entity];
  }

  /** Clears the columns of the prefabs that have lost `component`. */
  sweep(component: object): void {
    if (!this.lives.size) return;
    for (const entity of this.lives.keys()) if (!hasComponent(this.#world, entity, component)) this.clear(entity);
  }
}
