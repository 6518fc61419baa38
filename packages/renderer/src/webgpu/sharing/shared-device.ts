import { layOutForShaders, type SunMaps } from 'ecs-flare/internal';
import type { PanoramaRead, Read, SharedDevice, SharedDeviceOptions, TextureRead } from '../../planning/device.js';
import { ENGINE_TILE, listEngineTiles, type TileTexture } from '../../planning/engine-tile-list.js';
import type { EngineTile } from '../../planning/engine-tiles.js';
import type { ImageStore } from '../../planning/image-store.js';
import { LateModule } from '../../planning/late-module.js';
import type { Tiles } from '../../planning/tiles.js';
import { AsyncReads } from '../gpu/async-read.js';
import { DataTexture } from '../gpu/data-texture.js';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import { declareRecord, declareSettings } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { viewOf } from '../gpu/target.js';
import { visibilityReads } from '../plugins/visibility-reads.js';
import { createRendererWith, type WebGPUFlareRenderer, type WebGPUPlugin } from '../renderer.js';
import { occluderTarget } from '../sun-maps/atlas.js';
import type { MultiplyEngineTiles } from '../sun-maps/occlusion-pass.js';
import tileWgsl from './engine-tile.wgsl';
import readWgsl from './read-texture.wgsl';

/** `tiles` is the atlas's columns and rows. */
const TILE_SETTINGS = /* @__PURE__ */ layOutForShaders({ tiles: 2, isTopDown: 1 });
const READ_SETTINGS = /* @__PURE__ */ layOutForShaders({ channels: 4, area: 4 });

const panoramaPass = /* @__PURE__ */ new LateModule(() => import('./read-panorama.js'));

const createTileList = (scope: Scope): DataTexture => new DataTexture(scope);
const createReader = (scope: Scope): { surface: Surface; reads: AsyncReads<Read> } => ({
  surface: new Surface(scope, 'rgba8unorm'),
  reads: new AsyncReads(scope),
});

function multiplyEngineTiles(
  gpu: Gpu,
  pass: GPURenderPassEncoder,
  engineTiles: readonly EngineTile[],
  drawn: TileTexture<GPUTexture>,
  maps: SunMaps,
  { rows, columns }: Tiles,
): void {
  const list = gpu.scope.once(createTileList);
  const count = listEngineTiles(list, engineTiles, drawn, maps, rows);
  if (!count) return;
  const pipeline = gpu.pipeline('engineTiles', () => ({
    code: declareSettings(TILE_SETTINGS) + declareRecord('EngineTile', ENGINE_TILE) + tileWgsl,
    bindings: ['data', 'color', 'sampler'],
    targets: [occluderTarget],
  }));
  gpu.set(TILE_SETTINGS, { tiles: [columns, rows], isTopDown: +!!drawn.isTopDown });
  gpu.use(pass, pipeline, list.texture.view, viewOf(drawn.texture), gpu.smooth);
  pass.setViewport(0, 0, columns * maps.mapSize, rows * maps.mapSize, 0, 1);
  gpu.draw(pass, count * 6);
}

/** Not every GPU filters 32-bit floats, and a mask loses little without. */
function drawTexture(gpu: Gpu, pass: GPURenderPassEncoder, read: TextureRead): void {
  const { width, height, channels } = read;
  const texture = read.texture as GPUTexture;
  const isFiltered = !texture.format.endsWith('32float');
  const pipeline = gpu.pipeline(isFiltered ? 'read texture' : 'read float texture', () => ({
    code: declareSettings(READ_SETTINGS) + fillWgsl + readWgsl,
    bindings: isFiltered ? ['color', 'sampler'] : ['data', 'nearest'],
    targets: [{ format: 'rgba8unorm' }],
  }));
  gpu.set(READ_SETTINGS, { channels, area: [0, read.band?.firstRow ?? 0, width, read.band?.wholeHeight ?? height] });
  gpu.use(pass, pipeline, viewOf(texture), isFiltered ? gpu.smooth : gpu.device.createSampler());
  gpu.draw(pass);
}

/** The WebGPU device on an engine's GPU device. The engine submits its own commands first. */
export class SharedWebGPUDevice implements SharedDevice<WebGPUFlareRenderer> {
  readonly device: WebGPUFlareRenderer;
  #engineTiles: readonly EngineTile[] = [];
  #drawn: TileTexture<GPUTexture> | undefined;

  constructor(
    device: GPUDevice,
    { reducedResolution, onError, plugins = [] }: SharedDeviceOptions,
    images?: ImageStore,
  ) {
    const multiply: MultiplyEngineTiles = (gpu, pass, maps, tiles) => {
      if (this.#drawn) multiplyEngineTiles(gpu, pass, this.#engineTiles, this.#drawn, maps, tiles);
    };
    this.device = createRendererWith({ images, multiplyEngineTiles: multiply }, device, {
      reducedResolution,
      onError,
      plugins: [visibilityReads(), ...(plugins as WebGPUPlugin[])],
    });
  }

  get isLive(): boolean {
    return !!this.device.gpu;
  }

  borrow(work: () => void): void {
    this.device.within(work, null);
  }

  useEngineTiles(engineTiles: readonly EngineTile[], drawn?: TileTexture<GPUTexture>): void {
    this.#engineTiles = engineTiles;
    this.#drawn = drawn;
  }

  /** Has `draw` copy a texture into our surface, and starts to read that. */
  #startRead<Kind extends Read>(read: Kind, draw: (gpu: Gpu, pass: GPURenderPassEncoder, read: Kind) => void): boolean {
    const reader = this.device.gpu?.scope.once(createReader);
    if (!reader || reader.reads.isFull) return false;
    const { surface, reads } = reader;
    const { width, height } = read;
    this.device.within((gpu) => {
      const pass = gpu.into([surface.reserve(width, height).view], width, height);
      draw(gpu, pass, read);
      pass.end();
      reads.startTexture(gpu, surface.texture, width, height, read);
    }, null);
    return true;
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
    for (let read = reads.finished(); read; read = reads.finished()) {
      const bytes = new Uint8Array(read.width * read.height * 4);
      reads.take(bytes);
      read.done(bytes);
    }
  }
}
