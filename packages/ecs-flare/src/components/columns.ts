// A column is a plain array that the entity indexes as it is, version bits included, as the serializers of bitecs do.
// Unlike a typed array it grows by itself, and stays small when ids are large.
import type { EntityId } from 'bitecs';
import {
  anyNumbers,
  type Check,
  isAmount,
  isBoolean,
  isLayers,
  isPositive,
  numberIn,
  numbers,
  oneOf,
  reject,
} from '../checks/arguments.js';
import { type ColorInput, isColor, toRgb } from '../data/color.js';
import { copyNumbers } from '../data/copy-numbers.js';

/** One field of a component, for all entities. `Value` is how the field stands in options. */
export interface Column<Value = unknown> {
  /** What the game indexes. */
  readonly values: unknown[];
  /** What stands at an entity that does not have the component. */
  readonly empty: unknown;
  readonly initial: Value;
  /** What the field allows in options. */
  readonly check: Check;
  /** Takes a value that has passed `check`. */
  write(entity: EntityId, value: Value): void;
  read(entity: EntityId): Value;
  /** Whether what stands at an entity is allowed. It allocates nothing. */
  holds(entity: EntityId): boolean;
  /** Throws the error for what does not hold. */
  explain(entity: EntityId, field: string): void;
  /** Lets go of what the column keeps for an entity beside `values`. */
  release?(entity: EntityId): void;
  /** For a column whose `read` would lose something. */
  copy?(from: EntityId, to: EntityId): void;
}

/** An array that `bitecs/serialization` takes for text. Its own `str` would bring that module into every game. */
export const createTexts = (): string[] => Object.defineProperty([], Symbol.for('bitecs-str'), { value: true });

/** The same for lists of doubles. */
export const createLists = <List = number[]>(): List[] =>
  Object.defineProperty([], Symbol.for('bitecs-arr'), { value: Symbol.for('bitecs-f64') });

/** Numbers from `min` to `max`. */
export class NumberColumn implements Column<number> {
  readonly values: number[] = [NaN];
  readonly empty = NaN;

  constructor(
    readonly initial: number,
    readonly min: number,
    readonly max: number,
    readonly check: Check = numberIn(min, max),
  ) {}

  write(entity: EntityId, value: number): void {
    this.values[entity] = value;
  }

  read(entity: EntityId): number {
    return this.values[entity];
  }

  holds(entity: EntityId): boolean {
    const value = this.values[entity];
    if (!(typeof value === 'number' && value >= this.min && value <= this.max)) return false;
    return this.check !== isLayers || Number.isInteger(value);
  }

  explain(entity: EntityId, field: string): void {
    this.check(this.values[entity], field);
  }
}

/** Finite numbers of 0 or more. */
export const amounts = (initial: number): NumberColumn => new NumberColumn(initial, 0, Number.MAX_VALUE, isAmount);

/** Numbers above 0, or `Infinity`, which is the default. */
export const limits = (): NumberColumn => new NumberColumn(Infinity, Number.MIN_VALUE, Infinity, isPositive);

/** 32-bit masks, signed or not. The default is all layers. */
export const layerMasks = (): NumberColumn => new NumberColumn(-1, -0x80000000, 0xffffffff, isLayers);

/** True or false, stored as 1 or 0. */
export class FlagColumn implements Column<boolean> {
  readonly values: number[] = [NaN];
  readonly empty = NaN;
  readonly check = isBoolean;

  constructor(readonly initial: boolean) {}

  write(entity: EntityId, value: boolean): void {
    this.values[entity] = +value;
  }

  read(entity: EntityId): boolean {
    return !!this.values[entity];
  }

  holds(entity: EntityId): boolean {
    const value = this.values[entity];
    return value === 0 || value === 1 || typeof value === 'boolean';
  }

  explain(entity: EntityId, field: string): void {
    reject(field, this.values[entity], '0 or 1');
  }
}

/** One of a few words. */
export class ChoiceColumn<Word extends string> implements Column<Word> {
  readonly values = createTexts() as Word[];
  readonly empty = '';
  readonly check: Check;

  constructor(
    readonly initial: NoInfer<Word>,
    readonly words: readonly Word[],
  ) {
    this.check = oneOf(...words);
  }

  write(entity: EntityId, value: Word): void {
    this.values[entity] = value;
  }

  read(entity: EntityId): Word {
    return this.values[entity];
  }

  holds(entity: EntityId): boolean {
    return this.words.includes(this.values[entity]);
  }

  explain(entity: EntityId, field: string): void {
    this.check(this.values[entity], field);
  }
}

/** A list of fixed length for each entity. With `max`, its numbers are finite and from 0 to that. */
export class ListColumn implements Column<ArrayLike<number>> {
  readonly values = createLists();
  readonly empty = undefined;
  check: Check;

  constructor(
    readonly initial: readonly number[],
    readonly max = 0,
  ) {
    this.check = max ? numbers(initial.length, 0, max) : anyNumbers(initial.length);
  }

  /** The entity's own list, to write in place. It is made anew if something else stands there. */
  listOf(entity: EntityId): number[] {
    const list = this.values[entity];
    if (Array.isArray(list) && list.length === this.initial.length) return list;
    this.values[entity] = [...this.initial];
    return this.values[entity];
  }

  write(entity: EntityId, value: ArrayLike<number>): void {
    copyNumbers(this.listOf(entity), value);
  }

  read(entity: EntityId): number[] {
    return Array.from(this.values[entity] ?? []);
  }

  holds(entity: EntityId): boolean {
    const list = this.values[entity];
    if (!Array.isArray(list) || list.length !== this.initial.length) return false;
    for (let i = 0; this.max && i < list.length; i++) {
      if (!(Number.isFinite(list[i]) && list[i] >= 0 && list[i] <= this.max)) return false;
    }
    return true;
  }

  explain(entity: EntityId, field: string): void {
    this.check(this.values[entity], field);
    reject(field, this.values[entity], 'a plain array, since a snapshot drops any other list');
  }
}

/** Linear r, g, b for each entity, white at first, which options may give as any `ColorInput`. */
export class ColorColumn extends ListColumn {
  constructor(max: number) {
    super([1, 1, 1], max);
    this.check = isColor(max);
  }

  override write(entity: EntityId, value: ColorInput): void {
    super.write(entity, toRgb(value));
  }
}
