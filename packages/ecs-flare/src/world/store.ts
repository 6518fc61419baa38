import { addComponent, type EntityId, entityExists, observe, onAdd, onRemove, type World } from 'bitecs';
import { reject } from '../checks/arguments.js';

/** A bitecs component of one world. Use it in queries and with `removeComponent`. */
export interface FlareComponent {
  readonly name: string;
}

/** What every component's record has. */
export interface Stored {
  readonly entity: EntityId;
  readonly slot: number;
}

/** How a store makes and ends its records. */
export interface StoreKind<Item> {
  name: string;
  limit: number;
  create(entity: EntityId, slot: number): Item;
  destroy(item: Item): void;
}

/**
 * One component's data. Records sit in slots and not at entity ids, so memory follows the number of records however
 * large the game's ids are. A record never changes slot, so removing one while a system loops skips no other.
 */
export class Store<Item extends Stored> {
  readonly component: FlareComponent;
  readonly slots: (Item | undefined)[] = [];
  readonly byEntity = new Map<EntityId, Item>();
  readonly #free: number[] = [];
  readonly #world: World;
  readonly #kind: StoreKind<Item>;
  readonly #stops: (() => void)[];

  constructor(world: World, kind: StoreKind<Item>) {
    this.component = { name: kind.name };
    this.#world = world;
    this.#kind = kind;
    this.#stops = [
      observe(world, onAdd(this.component), (entity) => {
        if (this.byEntity.has(entity)) return;
        this.#checkRoom();
        const item = kind.create(entity, this.#free.pop() ?? this.slots.length);
        this.slots[item.slot] = item;
        this.byEntity.set(entity, item);
      }),
      observe(world, onRemove(this.component), (entity) => this.#remove(entity)),
    ];
  }

  #checkRoom(): void {
    const { name, limit } = this.#kind;
    if (this.byEntity.size >= limit) reject(`the number of ${name} components`, limit + 1, `at most ${limit}`);
  }

  #remove(entity: EntityId): void {
    const item = this.byEntity.get(entity);
    if (!item) return;
    this.byEntity.delete(entity);
    this.slots[item.slot] = undefined;
    this.#free.push(item.slot);
    this.#kind.destroy(item);
  }

  /** Gives an entity the component, and returns its record. */
  add(entity: EntityId): Item {
    if (!this.#stops.length) throw new Error('ecs-flare: these flares were disposed. Call createFlares again.');
    if (!entityExists(this.#world, entity)) reject('entity', entity, 'an entity of this world');
    if (this.byEntity.has(entity)) reject('entity', entity, `without a ${this.#kind.name}; the set call changes one`);
    this.#checkRoom();
    addComponent(this.#world, entity, this.component);
    return this.get(entity);
  }

  /** The record of an entity that must have the component. */
  get(entity: EntityId): Item {
    return this.byEntity.get(entity) ?? reject('entity', entity, `one with a ${this.#kind.name}`);
  }

  /** Stops following the world. */
  dispose(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
