import type { EntityId } from 'bitecs';
import { type Check, reject } from '../checks/arguments.js';
import { type Column, createTexts } from './columns.js';

/** What stands in a column for a thing that has no name. It means nothing in another world. */
const UNNAMED = '(unnamed)';

/** Takes things to their names and back. */
export interface Directory {
  nameOf(thing: unknown): string | undefined;
  find(name: string): unknown;
}

/** An object or a function for each entity, stored by its name so that it survives a snapshot. Null is the empty name. */
export class NameColumn<Thing> implements Column<Thing> {
  readonly values = createTexts();
  readonly empty = '';
  readonly unnamed = new Map<EntityId, Thing>();

  constructor(
    readonly initial: Thing,
    readonly check: Check,
    readonly directory: Directory,
    /** The words for a name that the directory knows. */
    readonly known = 'a name that was given to registerNames',
  ) {}

  #find(entity: EntityId): Thing | undefined {
    const name = this.values[entity];
    if (name === '') return this.initial;
    return name === UNNAMED ? this.unnamed.get(entity) : (this.directory.find(name) as Thing | undefined);
  }

  write(entity: EntityId, thing: Thing): void {
    const name = thing === null ? '' : this.directory.nameOf(thing);
    this.values[entity] = name ?? UNNAMED;
    if (name === undefined) this.unnamed.set(entity, thing);
    else this.release(entity);
  }

  /** The default while the name is unknown. */
  read(entity: EntityId): Thing {
    return this.holds(entity) ? (this.#find(entity) as Thing) : this.initial;
  }

  holds(entity: EntityId): boolean {
    if (this.values[entity] === '') return true;
    try {
      this.explain(entity, '');
      return true;
    } catch {
      return false;
    }
  }

  explain(entity: EntityId, field: string): void {
    const thing = this.#find(entity);
    const name = this.values[entity];
    if (thing === undefined) {
      reject(field, name, name === UNNAMED ? 'a name: call registerNames before the world is saved' : this.known);
    }
    this.check(thing, name === UNNAMED ? field : `what ${field} names`);
  }

  release(entity: EntityId): void {
    this.unnamed.delete(entity);
  }

  copy(from: EntityId, to: EntityId): void {
    this.values[to] = this.values[from];
    if (this.unnamed.has(from)) this.unnamed.set(to, this.unnamed.get(from) as Thing);
    else this.release(to);
  }
}

/** Writes into a column the names that things have been given since they were set. */
export function rename(column: NameColumn<unknown>): void {
  for (const [entity, thing] of column.unnamed) {
    if (column.values[entity] === UNNAMED && column.directory.nameOf(thing)) column.write(entity, thing);
  }
}
