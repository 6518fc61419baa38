import type { FlareDevice } from 'ecs-flare';
import type { ViewFrame } from 'ecs-flare/internal';

/** A picture that is ready to upload. */
export interface Picture {
  source: TexImageSource;
  width: number;
  height: number;
  /** Tells it from every other picture. */
  id: number;
}

/** What each device of this package offers, whatever it draws with. */
export interface DrawingDevice extends FlareDevice {
  /** Draw calls since the context was made or restored. */
  readonly drawCalls: number;
  /** Frees all that the device made, and nothing of the game's. */
  dispose(): void;
  /** @internal Does ahead all of the next `draw` that needs another target than the game's. */
  stage(frame: ViewFrame): void;
  /** @internal By name; null for one that is loading, has failed or was reported. They outlive a lost context. */
  pictures: Map<string | undefined, Picture | null>;
  /** @internal Rises whenever a picture arrives or goes. */
  picturesVersion: number;
  /** @internal */
  onError: (error: Error) => void;
}

/** The options that each device of this package takes. */
export interface DrawingOptions {
  /** Lets large soft sprites draw at a quarter of the resolution, when that saves work. Default true. */
  reducedResolution?: boolean;
  /** Hears of images that are missing, or fail to load or to upload. Default `console.error`. */
  onError?: (error: Error) => void;
}

/** A method that reads the frame may say this of itself. */
export interface DepthReader {
  /** True if it cannot work without the view's `depthTexture`. */
  readonly needsDepthTexture?: boolean;
}

/** What overrides a material when an engine draws it into a cover. */
export interface Stated {
  /** The r, g, b that each face lets through; null leaves that to the material. */
  passes: readonly number[] | null;
  /** True if just what writes depth hides the light, and wholly. */
  byDepth: boolean;
}

/** A read of one of an engine's textures. */
export interface AlphaRead {
  /** As the device's own type. */
  texture: object;
  /** The size of the copy, in texels. */
  width: number;
  height: number;
  /** Weights of r, g, b and a. If they sum to less than 0, the result is taken from 1. */
  channels: readonly number[];
  /** Gets four bytes a texel, of which the last is the alpha. Row 0 is at v = 0. */
  done(bytes: Uint8Array): void;
}

/** A device that shares the GPU with an engine. It is all that a host knows of how things are drawn. */
export interface GuestDevice<Device extends DrawingDevice = DrawingDevice> {
  readonly device: Device;
  /** Runs `work` inside the engine's frame, and leaves the engine as it was. It does nothing while the GPU is lost. */
  borrow(work: () => void): void;
  /** During `borrow`: x, y, width and height in pixels outside which the engine draws nothing, or null. */
  readonly scissor: ArrayLike<number> | null;
  /** Starts a read without waiting. Returns false if it must be asked for again later. */
  readAlpha(read: AlphaRead): boolean;
  /** Hands over the reads that have finished. */
  collectAlpha(): void;
}
