import type { EntityId } from 'bitecs';
import { grow } from '../data/grow.js';
import { type Column, ListColumn } from './columns.js';

// What a `ColumnWatch` finds for an entity, as bits.
export const CHANGED = 1;
/** Only a full inspection can tell whether the entity is still sound. */
export const SUSPECT = 2;

/**
 * Finds what a game has written into some columns, which it may do with no call of ours. It compares each with a copy, so a
 * value is checked once, when it is new. Lists have three numbers.
 */
export class ColumnWatch {
  readonly #texts: { column: Column; copy: unknown[] }[] = [];
  readonly #numbers: { column: Column; copy: Float64Array }[] = [];
  readonly #lists: { column: ListColumn; copy: Float64Array }[] = [];

  constructor(columns: Record<string, Column>) {
    for (const column of Object.values(columns)) {
      if (column instanceof ListColumn) this.#lists.push({ column, copy: new Float64Array() });
      else if (column.empty === '') this.#texts.push({ column, copy: [] });
      else this.#numbers.push({ column, copy: new Float64Array() });
    }
  }

  /** Adds to each slot's `findings` what is new in the columns of its entity. Entity 0 stands for an empty slot. */
  compare(entities: readonly EntityId[], findings: Uint8Array): void {
    for (const { column, copy } of this.#texts) compareTexts(column.values, copy, entities, findings);
    for (const watched of this.#numbers) {
      if (watched.copy.length < entities.length) watched.copy = grow(watched.copy, entities.length);
      compareNumbers(watched.column, watched.copy, entities, findings);
    }
    for (const watched of this.#lists) {
      if (watched.copy.length < entities.length * 3) watched.copy = grow(watched.copy, entities.length * 3);
      compareLists(watched.column, watched.copy, entities, findings);
    }
  }
}

function compareTexts(values: unknown[], copy: unknown[], entities: readonly EntityId[], findings: Uint8Array): void {
  while (copy.length < entities.length) copy.push('');
  for (let slot = 0; slot < entities.length; slot++) {
    const entity = entities[slot];
    if (!entity || values[entity] === copy[slot]) continue;
    copy[slot] = values[entity];
    findings[slot] |= CHANGED | SUSPECT;
  }
}

function compareNumbers(column: Column, copy: Float64Array, entities: readonly EntityId[], findings: Uint8Array): void {
  const values = column.values as number[];
  const { length } = entities;
  for (let slot = 0; slot < length; slot++) {
    // A loop with no call in it runs twice as fast, and most columns seldom change.
    while (slot < length - 1 && values[entities[slot]] === copy[slot]) slot++;
    const entity = entities[slot];
    if (!entity || values[entity] === copy[slot]) continue;
    const holds = column.holds(entity);
    if (holds) copy[slot] = values[entity];
    // NaN equals nothing, so a wrong value is looked at again until it is mended.
    else copy[slot] = NaN;
    findings[slot] |= holds ? CHANGED : CHANGED | SUSPECT;
  }
}

function compareLists(
  column: ListColumn,
  copy: Float64Array,
  entities: readonly EntityId[],
  findings: Uint8Array,
): void {
  const { values, max } = column;
  for (let slot = 0, at = 0; slot < entities.length; slot++, at += 3) {
    const entity = entities[slot];
    if (!entity) continue;
    const list = values[entity];
    const isList = Array.isArray(list) && list.length === 3;
    if (isList && list[0] === copy[at] && list[1] === copy[at + 1] && list[2] === copy[at + 2]) continue;
    const holds = isList && Number.isFinite(list[0] + list[1] + list[2]) && (!max || column.holds(entity));
    if (holds) for (let i = 0; i < 3; i++) copy[at + i] = list[i];
    else copy[at] = NaN;
    findings[slot] |= holds ? CHANGED : CHANGED | SUSPECT;
  }
}
