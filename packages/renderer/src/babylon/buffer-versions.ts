import type { DataArray, Engine, FloatArray, Mesh, RenderTargetWrapper, Scene } from '@babylonjs/core';
import { wrapMethod } from '../planning/wrap-method.js';
import { thinColorsOf, thinInstancesOf } from './internals.js';

/** The engine's methods that write to a buffer, a texture or a render target, which is their first argument. */
const WRITES = [
  'updateDynamicVertexBuffer',
  'updateDynamicIndexBuffer',
  'updateDynamicTexture',
  'updateRawTexture',
  'updateRawCubeTexture',
  'updateTextureData',
  'updateVideoTexture',
  'bindFramebuffer',
] as const;

/** What is known of one buffer or texture. */
interface Known {
  version: number;
  isWritten: boolean;
  /** The mesh whose positions or thin instances it holds; null for none, and undefined until that is needed. */
  mesh?: Mesh | null;
  /** What it holds, once Babylon's own array no longer says. */
  contents?: Float32Array;
}

/** No two buffers or textures ever have the same version, so one that replaces another counts as a change. */
let lastVersion = 0;

const isFloats = (data: unknown): data is FloatArray => data instanceof Float32Array || Array.isArray(data);

/** The array in which Babylon keeps a mesh's thin matrices or colours, if a buffer holds those. */
function thinArrayIn(buffer: object, mesh: Mesh): Float32Array | null {
  const thin = thinInstancesOf(mesh);
  if (thin?.buffer === buffer) return thin.matrixData;
  return thin && mesh.getVertexBuffer('instanceColor')?.getBuffer() === buffer ? thinColorsOf(mesh) : null;
}

/** The same for a mesh's positions, if a buffer holds those alone. */
function positionsIn(buffer: object, mesh: Mesh): FloatArray | null {
  const positions = mesh.getVertexBuffer('position');
  const data =
    positions?.getBuffer() === buffer && positions.byteStride === 12 && !positions.byteOffset && positions.getData();
  return isFloats(data) ? data : null;
}

/** Follows the writes to each of an engine's buffers and textures. Babylon keeps no count, and many ways lead to a write. */
export class BufferVersions {
  /** False until any vertex buffer has been written to. Till then no mesh needs a look at its own. */
  hasVertexWrites = false;
  readonly #known = new WeakMap<object, Known>();
  /** By the name of each method that is followed: what ends that. Null while none is to be. */
  #stops: Map<string, () => void> | null = null;

  constructor(readonly scene: Scene) {}

  /** Starts to follow, and returns the function that ends that. */
  watch(): () => void {
    const stops = new Map<string, () => void>();
    this.#stops = stops;
    this.#wrapWrites();
    return () => {
      for (const stop of stops.values()) stop();
      this.#stops = null;
    };
  }

  /** An engine gets some of its methods only when the game imports a class that needs them, which may be late. */
  #wrapWrites(): void {
    const engine = this.scene.getEngine() as Engine;
    for (const name of WRITES) {
      if (!this.#stops || this.#stops.has(name) || !(name in engine)) continue;
      let listener: unknown = this.#noteWrite;
      if (name === 'updateDynamicVertexBuffer') listener = this.#noteVertices;
      if (name === 'bindFramebuffer') listener = this.#noteTarget;
      this.#stops.set(name, wrapMethod(engine, name, listener as never));
    }
  }

  #knownOf(buffer: object): Known {
    let known = this.#known.get(buffer);
    if (!known) {
      known = { version: ++lastVersion, isWritten: false };
      this.#known.set(buffer, known);
      this.#wrapWrites();
    }
    return known;
  }

  readonly #noteWrite = (buffer: object | null): Known | null => {
    if (!buffer) return null;
    const known = this.#knownOf(buffer);
    known.version = ++lastVersion;
    known.isWritten = true;
    return known;
  };

  readonly #noteTarget = ({ textures }: RenderTargetWrapper): void => textures?.forEach(this.#noteWrite);

  readonly #noteVertices = (buffer: object, data: DataArray, byteOffset?: number, byteLength?: number): void => {
    const known = this.#noteWrite(buffer);
    this.hasVertexWrites = true;
    if (!known || !isFloats(data)) return;
    // These are the arguments that `thinInstancePartialBufferUpdate` and `updateVerticesDataDirectly` lead to.
    if (byteOffset !== undefined && byteLength === undefined)
      known.contents ??= this.#copyBefore(known, buffer, data, byteOffset);
    const { contents } = known;
    const first = (byteOffset ?? 0) / 4;
    const count = contents ? Math.min(data.length, (byteLength ?? Infinity) / 4) : 0;
    for (let i = 0; contents && i < count; i++) contents[first + i] = data[i];
  };

  /** What a buffer holds before a write, if that write goes to the GPU alone. */
  #copyBefore(known: Known, buffer: object, data: FloatArray, byteOffset: number): Float32Array | undefined {
    if (known.mesh === undefined) {
      const meshes = this.scene.geometries.flatMap((geometry) => geometry.meshes);
      known.mesh = meshes.find((mesh) => thinArrayIn(buffer, mesh) ?? positionsIn(buffer, mesh)) ?? null;
    }
    if (!known.mesh) return undefined;
    const thin = thinArrayIn(buffer, known.mesh);
    if (thin) {
      const view = data as Float32Array;
      return view.buffer === thin.buffer && view.byteOffset === thin.byteOffset + byteOffset ? undefined : thin.slice();
    }
    const positions = positionsIn(buffer, known.mesh);
    return positions && (byteOffset || data.length < positions.length) ? Float32Array.from(positions) : undefined;
  }

  /** Differs after each write to a buffer or a texture, and for any other one. 0 for none. */
  of(buffer: object | null | undefined): number {
    return buffer ? this.#knownOf(buffer).version : 0;
  }

  /** Whether a buffer has been written to since it was made, as far as was seen. */
  isWritten(buffer: object | null | undefined): boolean {
    return !!buffer && !!this.#known.get(buffer)?.isWritten;
  }

  /** What a vertex buffer holds, if a write to a part of it has passed Babylon's own array by. */
  contentsOf(buffer: object | null | undefined): Float32Array | undefined {
    return buffer ? this.#known.get(buffer)?.contents : undefined;
  }
}
