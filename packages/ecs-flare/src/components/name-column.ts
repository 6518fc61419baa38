import type { EntityId } from 'bitecs';
import { type Check, reject } from '../checks/arguments.js';
import { type Column, createTexts } from './columns.js';

/** What stands in a column for a thing that has no name. It means nothing in another world. */
const UNNAMED = '(unnamed)';

/** What a column of names allows, as a part of a message. */
export const REGISTERED = 'a name that was given to registerNames';

/** The advice for a thing that has no name, as a part of a message. */
export const REGISTER_FIRST = 'call registerNames before the world is saved';

/**
 * The text `(unnamed)` as an object, which tells when it is saved. The serializers of bitecs call no observer, but they and
 * `JSON.stringify` turn each value of the column into a string, which no frame does.
 */
class UnnamedText extends String {
  constructor(
    readonly column: Pick<NameColumn<unknown>, 'onSaveUnnamed'>,
    readonly entity: EntityId,
  ) {
    super(UNNAMED);
  }

  override toString(): string {
    this.column.onSaveUnnamed?.(this.entity);
    return UNNAMED;
  }
}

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
  /** Hears that an entity is being saved with a thing that has no name. */
  onSaveUnnamed?: (entity: EntityId) => void;

  constructor(
    readonly initial: Thing,
    readonly check: Check,
    readonly directory: Directory,
    /** The words for a name that the directory knows. */
    readonly known = REGISTERED,
  ) {}

  /** An `UnnamedText` is not equal to its text, but `valueOf` gives that, and does not count as saving it. */
  #isUnnamed(entity: EntityId): boolean {
    return this.values[entity]?.valueOf() === UNNAMED;
  }

  #find(entity: EntityId): Thing | undefined {
    const name = this.values[entity];
    if (name === '') return this.initial;
    return this.#isUnnamed(entity) ? this.unnamed.get(entity) : (this.directory.find(name) as Thing | undefined);
  }

  write(entity: EntityId, thing: Thing): void {
    const name = thing === null ? '' : this.directory.nameOf(thing);
    if (name === undefined) {
      this.unnamed.set(entity, thing);
      const text: unknown = this.values[entity];
      // A second `UnnamedText` for the entity would count as a change of the column.
      const isCurrent = text instanceof UnnamedText && text.column === this && text.entity === entity;
      if (!isCurrent) this.values[entity] = new UnnamedText(this, entity) as never;
    } else {
      this.release(entity);
      this.values[entity] = name;
    }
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
    const isUnnamed = this.#isUnnamed(entity);
    if (thing === undefined) reject(field, this.values[entity], isUnnamed ? `a name: ${REGISTER_FIRST}` : this.known);
    this.check(thing, isUnnamed ? field : `what ${field} names`);
  }

  release(entity: EntityId): void {
    this.unnamed.delete(entity);
  }

  copy(from: EntityId, to: EntityId): void {
    const thing = this.#isUnnamed(from) && this.unnamed.get(from);
    this.release(to);
    if (thing) this.write(to, thing);
    else this.values[to] = this.values[from];
  }
}

/** Writes into a column the names that things have been given since they were set. */
export function rename(column: NameColumn<unknown>): void {
  for (const [entity, thing] of column.unnamed) {
    if (column.values[entity]?.valueOf() === UNNAMED) column.write(entity, thing);
  }
}
