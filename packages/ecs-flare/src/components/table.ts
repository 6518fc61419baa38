import type { EntityId } from 'bitecs';
import type { Check } from '../checks/arguments.js';
import type { Column } from './columns.js';

/** A bitecs component of one world. Its enumerable properties are its columns. */
export interface FlareComponent {
  /** Such as `LightSource`. It is not enumerable, so the serializers do not take it for a column. */
  readonly name: string;
}

/** Makes a component. The serializers take each enumerable property for a column, so the name is not one. */
export const createComponent = <Columns extends object>(name: string, columns: Columns): Columns & FlareComponent =>
  Object.defineProperty(columns, 'name', { value: name }) as Columns & FlareComponent;

/** Gaps are filled while at least one id in this many has the component. V8 reads an array with long gaps slowly. */
const DENSE_RATIO = 64;

/** The columns of one component, and what is done to all of them at once. */
export class Table<Columns extends Record<string, Column>> {
  /** What each field allows in options. */
  readonly checks: Record<keyof Columns, Check>;
  readonly #list: Column[];
  /** Under this id, no column has a gap. */
  #filled = 0;

  constructor(
    readonly name: string,
    readonly columns: Columns,
  ) {
    this.#list = Object.values(columns);
    this.checks = this.map((column) => column.check);
  }

  /** An object with one value for each column. */
  map<Value>(valueFor: (column: Column) => Value): Record<keyof Columns, Value> {
    const entries = Object.entries(this.columns).map(([field, column]) => [field, valueFor(column)]);
    return Object.fromEntries(entries);
  }

  /** Gives an entity the defaults. `count` is how many have the component. */
  reset(entity: EntityId, count: number): void {
    for (; this.#filled <= entity && entity < (count + 16) * DENSE_RATIO; this.#filled++) {
      for (const { values, empty } of this.#list) values[this.#filled] ??= empty;
    }
    for (const column of this.#list) {
      // The last owner's list may be one that the game shares.
      column.values[entity] = column.empty;
      column.write(entity, column.initial);
    }
  }

  /** Gives the default to each field that nothing has written. */
  complete(entity: EntityId): void {
    for (const column of this.#list) {
      if (Object.is(column.values[entity] ?? column.empty, column.empty)) column.write(entity, column.initial);
    }
  }

  /** Forgets an entity. */
  clear(entity: EntityId): void {
    for (const column of this.#list) {
      column.release?.(entity);
      if (entity >= 0 && entity < this.#filled) column.values[entity] = column.empty;
      else delete column.values[entity];
    }
  }

  /** Writes the fields of `options` that are defined and have a column. */
  write(entity: EntityId, options: object): void {
    for (const field in options) {
      const value = options[field as never];
      if (value !== undefined) this.columns[field]?.write(entity, value);
    }
  }

  /** Gives one entity the values of another. */
  copy(from: EntityId, to: EntityId): void {
    for (const column of this.#list) {
      if (column.copy) column.copy(from, to);
      else column.write(to, column.read(from));
    }
  }

  /** Says what is wrong with the first value that its column does not allow; false if all are allowed. */
  findFault(entity: EntityId): string | false {
    return causeOfFailure(() => {
      for (const field in this.columns) {
        if (!this.columns[field].holds(entity)) this.columns[field].explain(entity, `${this.name}.${field}`);
      }
    });
  }
}

/** What a failed check says, as a part of a sentence; false if it passes. */
export function causeOfFailure(check: () => void): string | false {
  try {
    check();
    return false;
  } catch (error) {
    return (error as Error).message.replace(/^ecs-flare: |\.$/g, '');
  }
}
