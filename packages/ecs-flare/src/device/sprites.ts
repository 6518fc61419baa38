/** What to bake for an element. Shapes with the same `key` look the same. */
export interface SpriteShape {
  readonly key: string;
  /** An element kind, or `dirt`. */
  readonly kind: string;
  /** The fields that decide its look, with the aperture's `turnDeg`, and `covers` for the blend `alpha`. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** Texels that do the shape justice; powers of two. An image brings its own size. */
  readonly width: number;
  readonly height: number;
}

/** Steps in which the curves over visibility are sampled. */
export const CURVE_STEPS = 16;

/** A flare as a device reads it. */
export interface FlareData {
  readonly shapes: readonly SpriteShape[];
  /** True when it has a cut-off or dirt. */
  readonly masked: boolean;
  /** One vec4 for each of `CURVE_STEPS`: brightness at its start and end, then scale at its start and end. */
  readonly visibilityCurves: Float32Array;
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
   * curves, then one row for each shape.
   */
  flares: readonly FlareData[];
  /** In drawing order. */
  readonly lists: readonly SpriteList[];
}
