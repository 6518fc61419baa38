import type { AbstractEngine, Engine } from '@babylonjs/core';
import { wrapMethod } from '../planning/wrap-method.js';

/** Counts the writes to each of an engine's buffers. Babylon keeps no such count, and many ways lead to a write. */
export class BufferVersions {
  readonly #counts = new WeakMap<object, number>();

  constructor(readonly engine: AbstractEngine) {}

  /** Starts to count, and returns the functions that end that. */
  watch(): (() => void)[] {
    const { engine } = this;
    const count = (buffer: object, ..._rest: unknown[]): void => void this.#counts.set(buffer, this.of(buffer) + 1);
    return (['updateDynamicVertexBuffer', 'updateDynamicIndexBuffer'] as const)
      .filter((name) => name in engine)
      .map((name) => wrapMethod(engine as Engine, name, count));
  }

  of(buffer: object | null | undefined): number {
    return (buffer && this.#counts.get(buffer)) || 0;
  }
}
