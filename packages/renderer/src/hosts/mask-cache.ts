import {
  type AlphaMask,
  type AlphaMaskOptions,
  createAlphaMask,
  type Flares,
  freeAlphaMask,
  updateAlphaMask,
} from 'ecs-flare';
import { AsyncReads } from '../gpu/async-read.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program, Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import type { FlareRenderer } from '../renderer.js';
import readFragment from './read-alpha.frag.glsl';

/** An engine's texture whose alpha cuts or thins an occluder. */
export interface AlphaSource {
  texture: WebGLTexture;
  width: number;
  height: number;
  /** Changes with the contents. */
  version: unknown;
  /** Weights of r, g, b and a. */
  channels: readonly number[];
  wrapU: AlphaMaskOptions['wrapU'];
  wrapV: AlphaMaskOptions['wrapV'];
  smooth: boolean;
}

interface Entry {
  mask: AlphaMask | null;
  /** The version that was last asked for, and the device's epoch then. */
  version: unknown;
  epoch: number;
  usedAt: number;
}

/** A sun map has 32 texels across, so a larger mask adds nothing. */
const MAX_SIZE = 512;

type Note = { entry: Entry | null } & Omit<AlphaMaskOptions, 'data'>;

const createReader = (scope: Scope): { program: Program; surface: Surface; reads: AsyncReads<Note> } => ({
  program: scope.program(fillVertex, readFragment),
  surface: new Surface(scope),
  reads: new AsyncReads<Note>(scope, () => ({ entry: null, width: 0, height: 0 })),
});

/**
 * Alpha masks from an engine's textures. They are read from the GPU, without waiting, because that works alike for
 * images, canvases, videos and compressed textures, and for engines that do not keep the source.
 */
export class MaskCache {
  readonly #entries = new Map<object, Entry>();
  readonly #flares: Flares;
  readonly #renderer: FlareRenderer;

  constructor(flares: Flares, renderer: FlareRenderer) {
    this.#flares = flares;
    this.#renderer = renderer;
  }

  /** The mask of an engine's texture, or null until its first copy has arrived. */
  get(key: object, source: AlphaSource): AlphaMask | null {
    const entry = this.#entries.get(key) ?? { mask: null, version: null, epoch: -1, usedAt: 0 };
    this.#entries.set(key, entry);
    entry.usedAt = this.#flares.frameNumber;
    if (entry.version !== source.version || entry.epoch !== this.#renderer.epoch) {
      this.#renderer.within((gpu) => this.#startRead(gpu, entry, source), null);
    }
    return entry.mask;
  }

  #startRead(gpu: Gpu, entry: Entry, source: AlphaSource): void {
    const { gl } = gpu;
    const { program, surface, reads } = gpu.scope.once(createReader);
    const [width, height] = [source.width, source.height].map((size) => Math.min(size, MAX_SIZE));
    gpu.into(surface.reserve(gl.RGBA8, width, height).framebuffer, width, height);
    const uniforms = gpu.use(program);
    uniforms.picture(source.texture);
    uniforms.channels(source.channels);
    uniforms.size([width, height]);
    gpu.draw();
    const note = reads.start(0, 0, width, height, gl.UNSIGNED_BYTE);
    if (!note) return;
    Object.assign(note, { entry, width, height, wrapU: source.wrapU, wrapV: source.wrapV, smooth: source.smooth });
    entry.version = source.version;
    entry.epoch = this.#renderer.epoch;
  }

  /** Takes the copies that have arrived. */
  collect(gpu: Gpu): void {
    if (!gpu.scope.has(createReader)) return;
    const { reads } = gpu.scope.once(createReader);
    for (let note = reads.finished(); note; note = reads.finished()) {
      const { entry, ...settings } = note;
      const data = new Uint8Array(settings.width * settings.height * 4);
      reads.take(data, data.length);
      if (!entry || entry.usedAt < 0) continue;
      if (entry.mask) updateAlphaMask(this.#flares, entry.mask, { ...settings, data });
      else entry.mask = createAlphaMask(this.#flares, { ...settings, data });
    }
  }

  /** Frees the masks that were last used before a frame. */
  evict(before: number): void {
    for (const [key, entry] of this.#entries) {
      if (entry.usedAt >= before) continue;
      if (entry.mask) freeAlphaMask(this.#flares, entry.mask);
      entry.usedAt = -1;
      this.#entries.delete(key);
    }
  }
}
