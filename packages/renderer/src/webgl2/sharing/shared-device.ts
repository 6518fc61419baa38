import type { SunMaps } from 'ecs-flare/internal';
import type { PanoramaRead, Read, SharedDevice, SharedDeviceOptions, TextureRead } from '../../planning/device.js';
import type { TileTexture } from '../../planning/engine-tile-list.js';
import type { EngineTile } from '../../planning/engine-tiles.js';
import type { ImageStore } from '../../planning/image-store.js';
import { LateModule } from '../../planning/late-module.js';
import type { Tiles } from '../../planning/tiles.js';
import { AsyncReads } from '../gpu/async-read.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { visibilityReads } from '../plugins/visibility-reads.js';
import { type ContextOwner, createRendererFor, type FlareRenderer, type RendererPlugin } from '../renderer.js';
import { DrawBuffers } from './draw-buffers.js';
import { EngineTilePass } from './engine-tile-pass.js';
import readFragment from './read-texture.frag.glsl';

type Reads = AsyncReads<{ read: Read | null }>;

const createReader = (scope: Scope): { program: Program; surface: Surface; reads: Reads } => ({
  program: scope.program(fillVertex, readFragment),
  surface: new Surface(scope),
  reads: new AsyncReads(scope, () => ({ read: null })) as Reads,
});

const panoramaPass = /* @__PURE__ */ new LateModule(() => import('./read-panorama.js'));

const createEngineTilePass = (scope: Scope): EngineTilePass => new EngineTilePass(scope);

function drawTexture(gpu: Gpu, { texture, channels, width, height, band }: TextureRead): void {
  const uniforms = gpu.use(gpu.scope.once(createReader).program);
  uniforms.picture(texture);
  uniforms.channels(channels);
  uniforms.area([0, band?.firstRow ?? 0, width, band?.wholeHeight ?? height]);
  gpu.draw();
}

/** The WebGL2 device on an engine's context. */
export class SharedWebGL2Device implements SharedDevice<FlareRenderer> {
  readonly device: FlareRenderer;
  scissor: Int32Array | null = null;
  #engineTiles: readonly EngineTile[] = [];
  /** Absent if the tiles are in our own texture. */
  #drawn: TileTexture<WebGLTexture> | undefined;

  /** `forgetState` is for an engine that may set some state by calls that we do not follow, such as a blend for each attachment. */
  constructor(
    gl: WebGL2RenderingContext,
    { plugins = [], ...options }: SharedDeviceOptions,
    forgetState?: () => void,
    images?: ImageStore,
  ) {
    const drawBuffers = new DrawBuffers(gl);
    const owner: ContextOwner = {
      images,
      enter: (gpu, scissor): void => {
        this.scissor = scissor;
        drawBuffers.narrow(gpu.target);
      },
      leave(): void {
        drawBuffers.restore();
        forgetState?.();
      },
      dispose: drawBuffers.dispose,
      multiplyEngineTiles: (gpu, maps, tiles) => this.#multiply(gpu, maps, tiles),
    };
    this.device = createRendererFor(owner, gl, {
      ...options,
      plugins: [visibilityReads(), ...(plugins as RendererPlugin[])],
    });
  }

  #multiply(gpu: Gpu, maps: SunMaps, tiles: Tiles): void {
    if (!this.#engineTiles.length) return;
    const pass = gpu.scope.once(createEngineTilePass);
    pass.multiply(gpu, this.#engineTiles, this.#drawn ?? pass.surface, maps, tiles);
  }

  get isLive(): boolean {
    return !!this.device.gpu;
  }

  borrow(work: () => void): void {
    if (this.device.gpu) this.device.within(work, null);
  }

  /** Starts to link the programs that only an engine's occluders need. Call it inside `borrow`. */
  link(): void {
    for (const create of [createEngineTilePass, createReader]) this.device.gpu?.scope.once<unknown>(create);
  }

  /** Clears `height` rows for an engine to draw engine tiles into, and returns their framebuffer. Call it inside `borrow`. */
  clearTiles(height: number, isReversed: boolean): WebGLFramebuffer | null {
    this.device.within((gpu) => gpu.scope.once(createEngineTilePass).clear(gpu, height, isReversed), null);
    return this.device.gpu?.scope.once(createEngineTilePass).surface.framebuffer ?? null;
  }

  useEngineTiles(engineTiles: readonly EngineTile[], drawn?: TileTexture<WebGLTexture>): void {
    this.#engineTiles = engineTiles;
    this.#drawn = drawn;
  }

  /** Has `draw` copy a texture into our surface, and starts to read that. */
  #startRead<Kind extends Read>(read: Kind, draw: (gpu: Gpu, read: Kind) => void): boolean {
    let started = false;
    this.device.within((gpu) => {
      const { gl } = gpu;
      const { width, height } = read;
      const { surface, reads } = gpu.scope.once(createReader);
      gpu.into(surface.reserve(gl.RGBA8, width, height).framebuffer, width, height);
      draw(gpu, read);
      const note = reads.start(0, 0, width, height, gl.UNSIGNED_BYTE);
      if (note) note.read = read;
      started = !!note;
    }, null);
    return started;
  }

  readTexture(read: TextureRead): boolean {
    return this.#startRead(read, drawTexture);
  }

  readPanorama(read: PanoramaRead): boolean {
    const pass = panoramaPass.get();
    return !!pass && this.#startRead(read, pass.drawPanorama);
  }

  collectTextures(): void {
    const scope = this.device.gpu?.scope;
    if (!scope?.has(createReader)) return;
    const { reads } = scope.once(createReader);
    for (let note = reads.finished(); note?.read; note = reads.finished()) {
      const { width, height, done } = note.read;
      const bytes = new Uint8Array(width * height * 4);
      reads.take(bytes, bytes.length);
      done(bytes);
    }
  }
}
