import type { FlareDevice } from 'ecs-flare';
import type { ViewFrame } from 'ecs-flare/internal';
import type { TileTexture } from './engine-tile-list.js';
import type { EngineTile } from './engine-tiles.js';
import type { ImageStore } from './image-store.js';

/** What each device of this package offers, whatever it draws with. */
export interface DrawingDevice extends FlareDevice {
  /** Draw calls since the context or the GPU device was new. */
  readonly drawCalls: number;
  /** Frees all that the device made, and nothing of the game's. */
  dispose(): void;
  /** @internal Does ahead all of the next `draw` that needs another target than the game's. */
  stage(frame: ViewFrame): void;
  /** @internal Outside `measure`: takes the copies of a view's visibility that have come, and starts another. */
  copyVisibility(frame: ViewFrame): void;
  /** @internal */
  readonly images: ImageStore;
  /** @internal */
  onError: (error: Error) => void;
}

/** The options that each device of this package takes. */
export interface DrawingOptions {
  /** Lets large soft sprites draw at a quarter of the resolution, when that saves work. Default true. */
  reducedResolution?: boolean;
  /** Hears of missing images, of limits, and on WebGPU of validation errors. Default `console.error`. */
  onError?: (error: Error) => void;
}

/** The names of the plugins that an adapter takes, on either device. */
export const TRACED_LENSES = 'traced-lenses';
export const HIGHLIGHTS = 'highlights';

/** The options that an adapter hands to its device. */
export interface SharedDeviceOptions extends DrawingOptions {
  /** `tracedLenses()` for flares with a `lens` element, and `highlights()`. An adapter brings the other plugins itself. Default none. */
  plugins?: readonly { readonly name: string }[];
}

/** What the logic that both devices share knows of a GPU. */
export interface GpuLimits {
  /** The largest width and height of a texture that we use, in texels. */
  readonly maxSize: number;
  /** Tells the game of a fault, once for each message. */
  readonly report: (message: string) => void;
}

/** Makes a `report` that hands each message to `onError` once. */
export function reportOnce(onError: (error: Error) => void): GpuLimits['report'] {
  const told = new Set<string>();
  return (message) => {
    if (told.has(message)) return;
    told.add(message);
    onError(new Error(`ecs-flare: ${message}`));
  };
}

/** A method that reads the frame may say this of itself. */
export interface DepthReader {
  /** True if it cannot work without the view's `depthTexture`. */
  readonly needsDepthTexture?: boolean;
}

/** What overrides a material when an engine draws it into an engine tile. */
export interface MaterialOverride {
  /** The r, g, b that each face lets through; null leaves that to the material. */
  passes: readonly number[] | null;
  /** True if just what writes depth hides the light, and wholly. */
  byDepth: boolean;
}

/** What any read of an engine's texture has. */
export interface Read {
  /** As the device's own type. */
  texture: object;
  /** The size of the copy, in texels. */
  width: number;
  height: number;
  /** Gets four bytes a texel. */
  done(bytes: Uint8Array): void;
}

/** A read of a mask or of an emissive map. Row 0 is at v = 0. */
export interface TextureRead extends Read {
  /** If only a band of the copy is wanted: its first row, and the rows of the whole. `height` is then the band's. */
  band?: { firstRow: number; wholeHeight: number };
  /** Weights of r, g, b and a. If they sum to less than 0, the result is taken from 1. All 0 keep the channels apart. */
  channels: readonly number[];
}

/** A read of a band of a panorama, as RGBE bytes. Each texel is the mean light of those that it covers. */
export interface PanoramaRead extends Read {
  /** The band's first row, and the rows of the whole copy of this face. */
  band: { firstRow: number; wholeHeight: number };
  /** The face of a cube map, in the order of `Panorama`. -1 for a 2D texture. */
  face: number;
  /** In a 2D texture: the u and v of the copy's first corner, and how far they run from there. Either may run backward. */
  region: readonly number[];
  /** For u and for v: 1 if the texture repeats, and 0 if it is black outside. */
  repeats: readonly number[];
  /** What the GPU samples: light, light to the power 1/2.2, or that with a divisor in alpha. */
  encoding: 'linear' | 'gamma' | 'rgbd';
}

/** A device that shares the GPU with an engine. It is all that an adapter knows of how things are drawn. */
export interface SharedDevice<Device extends DrawingDevice = DrawingDevice> {
  readonly device: Device;
  /** Runs `work` inside the engine's frame, and leaves the engine as it was. It does nothing while the GPU is lost. */
  borrow(work: () => void): void;
  /** False while the GPU is lost. */
  readonly isLive: boolean;
  /** During `borrow`: x, y, width and height in pixels outside which the engine draws nothing, or null. Without it, the adapter says. */
  readonly scissor?: ArrayLike<number> | null;
  /** Names the engine tiles that the next measurement multiplies into its sun maps, and the engine's texture if they are in one. */
  useEngineTiles(engineTiles: readonly EngineTile[], drawn?: TileTexture<object>): void;
  /** Starts a read without waiting. Returns false if it must be asked for again later. */
  readTexture(read: TextureRead): boolean;
  /** The same for a panorama. Its shader loads by `import()` at the first call. */
  readPanorama(read: PanoramaRead): boolean;
  /** Hands over the reads that have finished. */
  collectTextures(): void;
}
