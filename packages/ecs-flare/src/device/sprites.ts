import { layOutForShaders } from '../data/layout.js';

/** Texels along the side of a diffraction pattern. */
export const PATTERN_SIZE = 512;

/** What to bake for an element. Shapes with the same JSON look the same. */
export interface SpriteShape {
  /** An element kind, or `dirt`. */
  readonly kind: string;
  /** Texels that do the shape justice; powers of two. An image brings its own size. */
  readonly width: number;
  readonly height: number;
  /**
   * The numbers that decide its look, mostly under the format's names. `isAlphaBlended` is 1 for the blend `alpha`, and
   * `raw` for an image that is not colour managed. Shapes of one kind have the same fields, but for an empty `gradient`.
   */
  readonly fields: { [name: string]: number | number[] };
  /** The name of an `image` element's image. */
  readonly image?: string;
  /** Computes a starburst's pattern from `fields`. It comes with the shape, so that only games with one ship it. */
  readonly pattern?: (fields: SpriteShape['fields']) => Float32Array;
}

/** Steps in which the curves over visibility are sampled. */
export const CURVE_STEPS = 16;

/** One of those steps, and one row of the table: the factors at its start and at its end. */
export const CURVE_STEP = /* @__PURE__ */ layOutForShaders({ brightness: 2, scale: 2 });

/** A point of an element's curve over the light's place, and one row of the table. `count` is its curve's points. */
export const CURVE_POINT = /* @__PURE__ */ layOutForShaders({ place: 1, factor: 1, count: 1 });

/** Rows of the table for each shape. */
export const SHAPE_ROWS = 2;

// The bits of `FlareData.traits`, in order: a flare has a cut-off or dirt, a shape that is colour managed, one that is not,
// and an element with a curve over the light's place.
export const MASKED = 1;
export const MANAGED = 2;
export const UNMANAGED = 4;
export const HAS_CURVES = 8;

/** A flare as a device reads it. */
export interface FlareData {
  /** Set if it has a `lens` element. */
  readonly lens?: object;
  /** Null if it does not shimmer. */
  readonly shimmer: object | null;
  readonly shapes: readonly SpriteShape[];
  /** What its sprites need of a shader. */
  readonly traits: number;
  /** One `CURVE_STEP` for each of `CURVE_STEPS`. */
  readonly visibilityCurves: readonly number[];
  /** The most that visibility, which only the GPU knows, can scale a sprite by. */
  readonly largestScale: number;
  /** The `CURVE_POINT`s of its elements. No factor is above 1, so an element's own size and intensity are bounds. */
  readonly curvePoints: readonly number[];
  /** One `ELEMENT` after another, with each series expanded. */
  readonly elements: Float64Array;
}

/** One sprite of a flare, before any light places it. Angles are stored as cosine and sine. */
export const ELEMENT = /* @__PURE__ */ layOutForShaders({
  size: 2,
  position: 1,
  intensity: 1,
  /** Rotates the line from the light to the lens's axis, on which `position` is measured. */
  axisRotation: 2,
  movement: 2,
  offset: 2,
  rotation: 2,
  tint: 3,
  lightColor: 1,
  stretch: 2,
  /** 0 for the view's height, 1 for its width and 2 for pixels. */
  unit: 1,
  dimming: 1,
  /** Its shape's row of the table, from the flare's first. */
  shapeRow: 1,
  /** `edgeCutoff`, or -1 for dirt. */
  cutoff: 1,
  isAligned: 1,
  /** 1 if it fades out as its light's lens is traced. */
  standsIn: 1,
  /** The size in pixels from which it may be drawn at reduced resolution. */
  softFrom: 1,
  /** The full-resolution sprite list of its blend; the soft one stands just before. */
  list: 1,
  /** The rows of its curves for brightness and for scale, from the flare's first; 0 for no curve. */
  curveRows: 2,
});

/** The row of a flare's first element, from the flare's own first row. */
export const elementsRowOf = ({ curvePoints, shapes }: FlareData): number =>
  CURVE_STEPS + curvePoints.length / 4 + shapes.length * SHAPE_ROWS;

/** What placing a sprite needs of its view. It is the first record of `SpriteFrame.records`. */
export const SPRITE_VIEW = /* @__PURE__ */ layOutForShaders({
  /** As in `ViewFrame`. */
  centre: 2,
  pixelRatio: 1,
  /** The power that makes two fading sprites add up to one: 2.4 where encoded values add, and 1 for linear light. */
  blendPower: 1,
  /** As in `ViewFrame`. It also reaches the elements that do not take their light's colour. */
  tint: 3,
  /** The texel at which a device puts the entries of all lists, after the records. */
  firstEntry: 1,
  /** 1 if its lights are highlights. The row above their states then has each one's width, place, colour and gain. */
  hasSpots: 1,
  /** 1 for one eye of a stereo pair, and what `writeCant` gives for it. */
  isEye: 1,
  cant: 2,
});

/** What placing a sprite needs of its light: all that a frame uploads for a flare. */
export const SPRITE_LIGHT = /* @__PURE__ */ layOutForShaders({
  /** Its place in normalized device coordinates. */
  ndc: 2,
  /** How that place moves with u and with v of its visible part, in half picture heights. */
  followU: 2,
  followV: 2,
  /** From `parallaxOf`. */
  parallax: 1,
  /** Linear r, g, b, and what multiplies its flare's brightness and size. */
  color: 3,
  gain: 1,
  scale: 1,
  /** How far its lens is traced, 0 to 1. */
  traced: 1,
  slot: 1,
  /** The table's row where its flare starts. */
  flareRow: 1,
});

/** One sprite: which element of which light. It stays the same while they move. */
export const SPRITE_ENTRY = /* @__PURE__ */ layOutForShaders({
  /** The texel of its `SPRITE_LIGHT`, and the table's row of its `ELEMENT`. */
  light: 1,
  element: 1,
  /** 1 for the copy that stands still within `CALM_RADIUS`. */
  isStill: 1,
});

/**
 * The axis has no direction when the light is at the centre, and spins wildly near it. Within this many half heights, a
 * sprite that follows the axis fades into a copy that stands still.
 */
export const CALM_RADIUS = 0.08;

/** The width of the soft edge of the barrel's circle. */
export const BARREL_SOFTNESS = 0.22;

/** The radius of the barrel's circle, in sprite radii. */
export const BARREL_RADIUS = 1.6;

/** Sprites that can go in one draw. */
export interface SpriteList {
  readonly blend: 'alpha' | 'add' | 'screen';
  /** True when the sprites are large and soft, so that a quarter of the resolution will do. */
  readonly soft: boolean;
  /** One `SPRITE_ENTRY` after another. */
  entries: Float32Array;
  count: number;
  /** The sprites' summed area in pixels, also of those outside the picture. */
  pixels: number;
  /** The narrowest sprite's width in pixels, for a device that has a cheaper way to draw small ones. */
  smallest: number;
}

/** The sprites of one view. */
export interface SpriteFrame {
  /** Stands for the world. Its views share their baked shapes, and `release` frees them. */
  readonly owner: object;
  /**
   * Every flare in use; a new array whenever that changes. They form one table: each takes `CURVE_STEPS` rows for its
   * curves, then each `CURVE_POINT`, then `SHAPE_ROWS` for each shape, and then each `ELEMENT`.
   */
  flares: readonly FlareData[];
  /** A `SPRITE_VIEW`, and then a `SPRITE_LIGHT` for each light that flares. The first `recordTexels` vec4 are in use. */
  records: Float32Array;
  recordTexels: number;
  /** The flare of each of those lights, for what places sprites on the CPU. */
  readonly flareOfLight: FlareData[];
  /** In drawing order. */
  readonly lists: readonly SpriteList[];
  /** The ticks at which the records and the lists last changed. */
  recordsChangedAt: number;
  listsChangedAt: number;
}

const spriteList = (blend: SpriteList['blend'], soft: boolean): SpriteList => ({
  blend,
  soft,
  entries: new Float32Array(),
  count: 0,
  pixels: 0,
  smallest: Infinity,
});

/** One with no sprites. */
export function createSpriteFrame(owner: object): SpriteFrame {
  const lists = [spriteList('alpha', false)];
  for (const blend of ['add', 'screen'] as const) lists.push(spriteList(blend, true), spriteList(blend, false));
  const records = new Float32Array();
  return {
    owner,
    flares: [],
    records,
    recordTexels: 0,
    flareOfLight: [],
    lists,
    recordsChangedAt: 0,
    listsChangedAt: 0,
  };
}
