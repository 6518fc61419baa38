import type { Pass } from './passes.js';
import type { SpriteFrame } from './sprites.js';

/** How a view's depth buffer stores distance. `logarithmic` is log2(1 + distance) / log2(1 + far). */
export type DepthEncoding = 'standard' | 'reversed' | 'logarithmic';

/** What a view's target holds: display values (a plain canvas), or linear light that is tone mapped later. */
export type ViewOutput = 'srgb' | 'linear';

/** One light as one view sees it. The object lives as long as the light, and each frame rewrites it. */
export interface FrameLight {
  /** The light's texel in the view's visibility texture. */
  readonly slot: number;
  /** The frame since which the view has measured this light without a break. Older results are void. */
  sinceFrame: number;
  /** True when no fade of an earlier frame belongs to this light. */
  fresh: boolean;
  /** The light's centre in normalized device coordinates: -1 to 1 inside the picture, y up. */
  ndcX: number;
  ndcY: number;
  /** From the eye to the light's centre, in world units. `Infinity` for a directional light. */
  distance: number;
  /** World units; 0 for a directional light. */
  radius: number;
  /**
   * The light's disc in view space, as three vectors U, V and C. The point (u, v) of the unit disc lies at
   * C + u·U + v·V. C is the centre of a lamp, or the unit direction to a directional light.
   */
  readonly disc: Float64Array;
  /** Seconds for a full fade; 0 for none. */
  fadeInSeconds: number;
  fadeOutSeconds: number;
  /** Bit n is set when lane n of the view's raw texture holds a result of this light. */
  gpuLanes: number;
  /** True when the light cannot be measured now, so its last value stands. */
  hold: boolean;
  /** What the CPU knows: tint r, g, b; visible fraction; centre of the visible part u, v. */
  readonly known: Float64Array;
  /** The frame that `known` describes, or -1 while a late method has no answer yet. */
  knownFrame: number;
}

/** The visibility texture as the CPU last received it. */
export interface VisibilityCopy {
  /** The frame that the bytes describe, or -1. */
  frame: number;
  /** Four bytes a slot: the raw value (high, low), then the faded value (high, low). */
  bytes: Uint8Array;
}

/** All that a device needs to measure and draw one view. Systems rewrite it each frame. */
export interface ViewFrame {
  /** Counts calls of `beginFrame`. */
  number: number;
  /** Time since this view was last measured. */
  deltaSeconds: number;
  /** Whether fades must keep to three flashes a second. */
  flashLimit: boolean;
  /** View space to clip space. */
  readonly projection: Float64Array;
  /** The sign of view-space z in front of the camera. */
  forward: number;
  /** Where the lens's axis meets the picture, in normalized device coordinates. Ghosts line up through it. */
  centreX: number;
  centreY: number;
  /** x, y, width, height in pixels of the target. */
  readonly viewport: Int32Array;
  /** x, y, width, height in pixels outside which nothing is drawn, or null. */
  scissor: readonly number[] | null;
  /** Target pixels for each pixel of a flare's sizes. */
  pixelRatio: number;
  output: ViewOutput;
  depthEncoding: DepthEncoding;
  /** Whether clip-space depth runs from 0 to 1 and not from -1 to 1. */
  depthZeroToOne: boolean;
  /** The game's depth texture, as the device's own texture type. */
  depthTexture: object | null;
  /** To the screen-space methods, whatever is farther than this along the view's axis is sky. World units. */
  skyDistance: number;
  /** The selected lights are the first `lightCount`. */
  readonly lights: FrameLight[];
  lightCount: number;
  /** The work to run, in order, is the first `passCount`. */
  readonly passes: Pass[];
  passCount: number;
  readonly sprites: SpriteFrame;
  /** Made by the core once the game asks; the device then keeps the copy coming. */
  visibility: VisibilityCopy | null;
}

/** Executes what the systems queue. Get one from `createFlareRenderer` or `createRecordingDevice`. */
export interface FlareDevice {
  /** Changes whenever results kept on the device are lost. */
  readonly epoch: number;
  /** @internal True when it fills `ViewFrame.visibility`. */
  copiesVisibility?: boolean;
  /** @internal x, y, width and height in pixels of the viewport that the game has set. */
  currentViewport(): ArrayLike<number>;
  /** @internal Runs the frame's passes. */
  measure(frame: ViewFrame): void;
  /** @internal Draws the frame's sprites. */
  draw(frame: ViewFrame): void;
  /** @internal Frees what the device holds for a view's frame, a mesh, an alpha mask or the sprites' owner. */
  release(resource: object): void;
}

/** The most lights in one world. */
export const MAX_LIGHTS = 8192;

/** The most occluders in one world. */
export const MAX_OCCLUDERS = 262144;
