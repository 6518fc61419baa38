import type { FrameLight } from './light.js';
import type { Pass } from './passes.js';
import type { FlareData, SpriteFrame } from './sprites.js';

/** How a view's depth buffer stores distance. `logarithmic` is log2(1 + distance) / log2(1 + far). */
export type DepthEncoding = 'standard' | 'reversed' | 'logarithmic';

/** What a view's target holds: display values (a plain canvas), or linear light that is tone mapped later. */
export type ViewOutput = 'srgb' | 'linear';

/** The visibility texture as the CPU last received it. */
export interface VisibilityCopy {
  /** The frame that the bytes describe, or -1. */
  frame: number;
  /** Four bytes a slot: the raw value (high, low), then the faded value (high, low). */
  bytes: Uint8Array;
  /** True while only `maxFlares` or the budget of traced lenses reads it. A device may then skip some frames. */
  isForBudget?: boolean;
}

/** The raw visible fraction, 0 to 1, that a copy has for a slot. */
export const rawVisibilityIn = ({ bytes }: VisibilityCopy, slot: number): number =>
  (bytes[slot * 4] * 256 + bytes[slot * 4 + 1]) / 65535;

/** What a device with the plugin `highlights` does for each view, whatever its lights. */
export interface HighlightSearch {
  /** The pass that reads the scene's picture. */
  readonly pass: Pass;
  readonly flare: FlareData;
  /** How long its flares go on changing after the picture has. */
  readonly settleSeconds: number;
}

/**
 * All that a device needs to measure and draw one view. Systems rewrite it each frame. It describes the picture, with y
 * up and rectangles from the lower left. A device whose target has its rows the other way round converts.
 */
export interface ViewFrame {
  /** Counts calls of `beginFrame`. */
  number: number;
  /** The world's time, and the time since this view was last measured. */
  seconds: number;
  deltaSeconds: number;
  /** True if nothing of the view's last frame counts: in its first, after `resetFades`, and on a new GPU. */
  isCut: boolean;
  /** Whether each fade is to end in this frame, as far as the flash limit lets it. */
  endsFades: boolean;
  /** Whether fades must keep to three flashes a second. */
  flashLimit: boolean;
  /** View space to clip space. */
  readonly projection: Float64Array;
  /** The sign of view-space z in front of the camera. */
  forward: number;
  /** Where the lens's axis meets the picture, in normalized device coordinates. Ghosts line up through it. */
  centreX: number;
  centreY: number;
  /** As in `ViewOptions`. The offset is 0 unless the view is one eye of a stereo pair. */
  eyeOffset: number;
  eyeCantDeg: number;
  /** What to draw into and which way up that is, as the device's own type. Null leaves the choice to the device. */
  target: object | null;
  /** x, y, width, height in pixels of the target. */
  readonly viewport: Int32Array;
  /** The rectangle of the whole picture, of which the viewport may be one tile. */
  readonly fullViewport: Float64Array;
  /** x, y, width, height in pixels outside which nothing is drawn, or null. */
  scissor: readonly number[] | null;
  /** Target pixels for each pixel of a flare's sizes. */
  pixelRatio: number;
  output: ViewOutput;
  /** What the game will multiply a linear target by, which the flares are divided by; null leaves them as they are. */
  exposure: number | null;
  /** The exposure of the scene, also where the flares are drawn after it; null for the same as `exposure`. */
  sceneExposure: number | null;
  /** What multiplies the brightness and the linear r, g, b of all flares. A light's gain has the first in it already. */
  intensity: number;
  readonly tint: number[];
  /** The scene's linear picture, as the device's own texture type. */
  colorTexture: object | null;
  /** The device's search for highlights, or null without that plugin. */
  highlights: HighlightSearch | null;
  /**
   * Set by an adapter: a texture of the device, as large as the target. Its red, green and
   * blue are the parts of the flares that get through a user interface which is in the target already.
   */
  uiTexture: object | null;
  /** Whether the first row of `uiTexture` is its top one, which only WebGPU allows. */
  isUiTopDown: boolean;
  depthEncoding: DepthEncoding;
  /** Set by an adapter whose engine's logarithmic depth is log2(distance / near) / log2(far / near). */
  isLogFromNear?: boolean;
  /** Whether clip-space depth runs from 0 to 1 and not from -1 to 1. */
  depthZeroToOne: boolean;
  /** The game's depth texture, as the device's own texture type. */
  depthTexture: object | null;
  /** To the screen-space methods, whatever is farther than this along the view's axis is sky. World units. */
  skyDistance: number;
  /** The selected lights are the first `lightCount`. */
  readonly lights: FrameLight[];
  lightCount: number;
  /** By slot: each light's `PROJECTED`, `CPU_RESULT` and `DISC`. That of a ball ends after its `BALL_DISC`. */
  projected: Float64Array;
  cpuResults: Float64Array;
  discs: Float64Array[];
  /** The work to run, in order, is the first `passCount`. */
  readonly passes: Pass[];
  passCount: number;
  readonly sprites: SpriteFrame;
  /** Made by the core once the game or a budget asks; the device then keeps the copy coming. */
  visibility: VisibilityCopy | null;
}

/** Executes what the systems queue. Get one from `createFlareRenderer` or `createRecordingDevice`. */
export interface FlareDevice {
  /** Changes whenever results kept on the device are lost. */
  readonly epoch: number;
  /** @internal The default of a view's `depthZeroToOne`. */
  readonly depthZeroToOne?: boolean;
  /** @internal x, y, width and height in pixels of the part of a frame's target that a view with no viewport covers. */
  defaultViewport(target: ViewFrame['target']): ArrayLike<number>;
  /** @internal Runs the frame's passes. */
  measure(frame: ViewFrame): void;
  /** @internal Set by `tracedLenses`. It gets the view, before its sprites are emitted. */
  chooseTraced?(view: object): void;
  /** @internal Set by `highlights`. */
  highlights?: HighlightSearch;
  /** @internal Draws the frame's sprites. */
  draw(frame: ViewFrame): void;
  /** @internal Frees what the device holds for a view's frame, a mesh, an alpha mask or the sprites' owner. */
  release(resource: object): void;
}

/** The most lights in one world. */
export const MAX_LIGHTS = 8192;

/** The most occluders in one world. */
export const MAX_OCCLUDERS = 262144;

/** With the flash limit, the least time between two rises of a flare, in seconds. */
export const FLASH_SECONDS = 0.4;
