import type { AbstractEngine, Engine } from '@babylonjs/core';
import { wrapMethod } from '../planning/wrap-method.js';

/** Counts the writes to each of an engine's buffers. Babylon keeps no such count, and many ways lead to a write. */
export class BufferVersions {
  readonly #counts = new WeakMap<object, number>();
  /** Call these to stop counting. */
  readonly undo: (() => void)[];

  constructor(engine: AbstractEngine) {
    const count = (buffer: object, ..._rest: unknown[]): void => void this.#counts.set(buffer, this.of(buffer) + 1);
    this.undo = (['updateDynamicVertexBuffer', 'updateDynamicIndexBuffer'] as const)
      .filter((name) => name in engine)
      .map((name) => wrapMethod(engine as Engine, name, count));
  }

  of(buffer: object | null | undefined): number {
    return (buffer && this.#counts.get(buffer)) || 0;
  }
}
