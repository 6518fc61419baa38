import type { AbstractEngine, Engine } from '@babylonjs/core';
import { wrapMethod } from '../planning/wrap-method.js';

/** The engine's methods that write to a buffer or a texture, which is their first argument. */
const WRITES = [
  'updateDynamicVertexBuffer',
  'updateDynamicIndexBuffer',
  'updateDynamicTexture',
  'updateRawTexture',
  'updateRawCubeTexture',
  'updateVideoTexture',
] as const;

/** Counts the writes to each of an engine's buffers and textures. Babylon keeps no such count, and many ways lead to a write. */
export class BufferVersions {
  readonly #counts = new WeakMap<object, number>();

  constructor(readonly engine: AbstractEngine) {}

  /** Starts to count, and returns the functions that end that. */
  watch(): (() => void)[] {
    const { engine } = this;
    const count = (buffer: object | null, ..._rest: unknown[]): void =>
      void (buffer && this.#counts.set(buffer, this.of(buffer) + 1));
    return WRITES.filter((name) => name in engine).map((name) => wrapMethod(engine as Engine, name, count));
  }

  of(buffer: object | null | undefined): number {
    return (buffer && this.#counts.get(buffer)) || 0;
  }
}
