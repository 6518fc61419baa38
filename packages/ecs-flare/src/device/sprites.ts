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

/** Rows of the table for each shape. */
export const SHAPE_ROWS = 2;

// The bits of `FlareData.traits`. A flare may have a cut-off or dirt, shapes that are colour managed, and others.
export const MASKED = 1;
export const MANAGED = 2;
export const UNMANAGED = 4;

/** A flare as a device reads it. */
export interface FlareData {
  readonly shapes: readonly SpriteShape[];
  /** What its sprites need of a shader. */
  readonly traits: number;
  /** One vec4 for each of `CURVE_STEPS`: brightness at its start and end, then scale at its start and end. */
  readonly visibilityCurves: readonly number[];
}

/** Floats for each sprite; see `SpriteList.floats`. */
export const SPRITE_FLOATS = 20;

/** Sprites that can go in one draw. */
export interface SpriteList {
  readonly blend: 'alpha' | 'add' | 'screen';
  /** True when the sprites are large and soft, so that a quarter of the resolution will do. */
  readonly soft: boolean;
  /**
   * Five vec4 a sprite, in normalized device coordinates: centre x, y, the light's slot, the flare's table row;
   * the two half axes; linear r, g, b and their strength; how the centre moves with u and with v of the light's visible
   * part; centre x, y and softness of the cut-off circle in the sprite's own square (-1 for dirt), the shape's row.
   */
  floats: Float32Array;
  count: number;
  /** The sprites' summed area in pixels. */
  pixels: number;
  /** The narrowest sprite's width in pixels. */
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
