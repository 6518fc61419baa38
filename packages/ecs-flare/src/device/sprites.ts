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
   * The numbers that decide its look, mostly under the format's names. `covers` is 1 for the blend `alpha`, and `raw` for
   * a picture that is not colour managed. Shapes of one kind have the same fields, but for an empty `gradient`.
   */
  readonly fields: { [name: string]: number | number[] };
  /** The name of an image's picture. */
  readonly image?: string;
  /** Computes a starburst's pattern from `fields`. It comes with the shape, so that only games with one ship it. */
  readonly pattern?: (fields: SpriteShape['fields']) => Float32Array;
}

/** Steps in which the curves over visibility are sampled. */
export const CURVE_STEPS = 16;

/** One of those steps, and one row of the table: the factors at its start and at its end. */
export const CURVE_STEP = /* @__PURE__ */ layOutForShaders({ brightness: 2, scale: 2 });

/** Rows of the table for each shape. */
export const SHAPE_ROWS = 2;

// The bits of `FlareData.traits`. A flare may have a cut-off or dirt, shapes that are colour managed, and others.
export const MASKED = 1;
export const MANAGED = 2;
export const UNMANAGED = 4;

/** A flare as a device reads it. */
export interface FlareData {
  /** Set if it has a `lens` element. */
  readonly lens?: object;
  readonly shapes: readonly SpriteShape[];
  /** What its sprites need of a shader. */
  readonly traits: number;
  /** One `CURVE_STEP` for each of `CURVE_STEPS`. */
  readonly visibilityCurves: readonly number[];
}

/** One sprite of one light. Places and lengths are in normalized device coordinates. */
export const SPRITE = /* @__PURE__ */ layOutForShaders({
  centre: 2,
  /** Its light's slot. */
  slot: 1,
  /** The table's row where its flare's curves start. */
  curvesRow: 1,
  /** From the centre to the middle of its right and of its upper side. */
  halfX: 2,
  halfY: 2,
  /** Linear r, g, b, and what multiplies them. */
  color: 3,
  strength: 1,
  /** How the centre moves with u and with v of the light's visible part. */
  followU: 2,
  followV: 2,
  /** The centre of the barrel's circle in the sprite's own square, and its soft edge: 0 for none, and -1 for dirt. */
  maskCentre: 2,
  maskSoftness: 1,
  /** The table's row of its shape. */
  shapeRow: 1,
});

/** The radius of the barrel's circle, in sprite radii. */
export const BARREL_RADIUS = 1.6;

/** Sprites that can go in one draw. */
export interface SpriteList {
  readonly blend: 'alpha' | 'add' | 'screen';
  /** True when the sprites are large and soft, so that a quarter of the resolution will do. */
  readonly soft: boolean;
  /** One `SPRITE` after another. */
  floats: Float32Array;
  count: number;
  /** The sprites' summed area in pixels. */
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
   * curves, then `SHAPE_ROWS` for each shape.
   */
  flares: readonly FlareData[];
  /** In drawing order. */
  readonly lists: readonly SpriteList[];
}
