import { BODY, DISC, SUN_CAMERA, type SunMaps, type ViewFrame } from 'ecs-flare/internal';

/** The width of the texture that holds the engine tiles, in texels. */
export const TILES_WIDTH = 1024;

/** The greatest height of that texture, which devices with the smallest textures still have. */
const MAX_HEIGHT = 4096;

/** A light that is wider than this in the picture gets an engine tile at a smaller scale. */
const MAX_PIXELS = 100;

/** The largest viewport that every device takes, in texels. */
const MAX_VIEWPORT = 4096;

/** To keep its texels, a small light's tile may magnify the picture's clip space this much. */
const MAX_ZOOM = 2;

/** A light that would need more gives up texels, down to this many across. That is still more than it has in the picture. */
const MIN_SIZE = 8;

/** With no near plane of the view's, this one keeps depth finite. World units. */
const MIN_NEAR = 1e-3;

/** A few steps of a 32-bit float near 1. */
const CLIP_ROUNDING = 4e-7;

/** What an engine draws for one light, white where the light passes. The device multiplies it into the sun map. */
export class EngineTile {
  /** The texels that it takes: x, y, width, height. */
  readonly area = [0, 0, 0, 0];
  /** The viewport to draw with. The light's disc lies around its middle. */
  readonly viewport = [0, 0, 0, 0];
  /** The disc's width in texels. */
  size = 0;
  /** Two rows that take the sun map's x and y to its own: a rotation, which a lamp's shape also narrows. */
  readonly axes = [1, 0, 0, 1];
  /** From the game's view space, so that billboards face the eye as they do in the picture. */
  readonly projection: number[] = [];

  constructor(
    readonly batch: SunMaps,
    readonly tile: number,
    /** True if y is flipped, so that faces keep the winding that they have in the picture. */
    readonly isFlipped: boolean,
  ) {}
}

/** Gives an engine tile a viewport of at least its own area, with the same middle and the same grid of texels. */
function centreViewport({ area, viewport }: EngineTile, ...size: [width: number, height: number]): void {
  for (let axis = 0; axis < 2; axis++) {
    const margin = Math.max(Math.floor((size[axis] - area[2]) / 2) || 0, 0);
    viewport[axis] = area[axis] - margin;
    viewport[2 + axis] = area[2] + 2 * margin;
  }
}

/**
 * Writes into `axes` a disc's u and v as the picture has them, where the longer has length 1, and returns that one's length
 * in view units.
 */
function alignWithPicture(axes: number[], disc: Float64Array, isPerspective: boolean): number {
  const { u, v, centre } = DISC;
  if (disc[DISC.body] === BODY.ball) {
    const length = Math.hypot(disc[u], disc[v]);
    if (length) axes.splice(0, 4, ...[disc[u], disc[v], -disc[v], disc[u]].map((item) => item / length));
    return Math.hypot(disc[u], disc[u + 1], disc[u + 2]);
  }
  const [ux, vx, uy, vy] = [0, 1].flatMap((axis) =>
    [u, v].map((at) => disc[at + axis] - (isPerspective ? (disc[centre + axis] * disc[at + 2]) / disc[centre + 2] : 0)),
  );
  const longer = Math.max(Math.hypot(ux, uy), Math.hypot(vx, vy));
  const area = ux * vy - uy * vx;
  // As for a ball, a view that mirrors must not mirror the tile.
  const sign = Math.sign(area);
  if (sign && longer < Infinity) axes.splice(0, 4, ...[ux, vx, uy * sign, vy * sign].map((item) => item / longer));
  return longer;
}

/** Places engine tiles on shelves. */
export class TileShelves {
  #height = 0;
  #x = 0;
  #y = 0;

  #take({ area }: EngineTile, side: number): void {
    if (this.#x + side > TILES_WIDTH) [this.#x, this.#y] = [0, this.#height];
    if (this.#y + side > MAX_HEIGHT)
      throw new RangeError('the engine would draw for too many lights. Lower maxEngineDraws.');
    area[0] = this.#x;
    area[1] = this.#y;
    area[2] = area[3] = side;
    this.#x += side;
    this.#height = Math.max(this.#height, this.#y + side);
  }

  /** Gives an engine tile the size of its sun map. */
  place(engineTile: EngineTile): void {
    engineTile.size = engineTile.batch.mapSize;
    this.#take(engineTile, engineTile.size);
    centreViewport(engineTile, engineTile.size, engineTile.size);
  }

  /**
   * Gives an engine tile a viewport about as wide as the picture, of which it is the middle. Clip space then has the
   * picture's scale, so a shader that drops what is far outside the picture keeps what is merely far from the light.
   */
  placeInWideViewport(engineTile: EngineTile, camera: Float64Array, { projection: p }: ViewFrame): void {
    const { mapSize } = engineTile.batch;
    // The tile's axes are not the picture's, so both get the scale of its longer side.
    const clipPerUnit = Math.min(Math.abs(p[0]), Math.abs(p[5])) / Math.abs(p[11] || p[15]);
    const partOfPicture = (camera[SUN_CAMERA.slope] || camera[SUN_CAMERA.width]) * clipPerUnit;
    const size = Math.min(mapSize, Math.max(Math.floor(MAX_VIEWPORT * MAX_ZOOM * partOfPicture), MIN_SIZE));
    engineTile.size = size;
    // A smaller tile is filtered, which reads a little past its edge.
    this.#take(engineTile, size < mapSize ? size + 2 : size);
    const side = Math.min(Math.round(size / partOfPicture), MAX_VIEWPORT);
    centreViewport(engineTile, side, side);
  }

  /** Gives an engine tile the picture's own scale, axes and viewport, which things that are sized in pixels need. */
  placeInPixels(engineTile: EngineTile, disc: Float64Array, { projection: p, viewport }: ViewFrame): void {
    const w = Math.abs(p[11] * disc[DISC.centre + 2] + (disc[DISC.radius] > 0 ? p[15] : 0));
    const pixels = (alignWithPicture(engineTile.axes, disc, !!p[11]) * Math.abs(p[5]) * viewport[3]) / w;
    engineTile.size = Math.min(pixels, MAX_PIXELS) || MAX_PIXELS;
    const [xx, xy, yx, yy] = engineTile.axes.map(Math.abs);
    this.#take(engineTile, Math.ceil(engineTile.size * Math.max(xx + xy, yx + yy)) + 2);
    for (let axis = 0; axis < 2; axis++) {
      const side = Math.max(Math.round((viewport[2 + axis] * engineTile.size) / pixels) || 0, engineTile.area[2]);
      engineTile.viewport[axis] = engineTile.area[axis] + ((engineTile.area[2] - side) >> 1);
      engineTile.viewport[2 + axis] = side;
    }
  }
}

/** Writes an engine tile's projection from a `SUN_CAMERA` and the inverse of the engine's view matrix. Returns false if there is no room before the light. */
export function projectTile(
  engineTile: EngineTile,
  camera: Float64Array,
  inverse: Float64Array,
  frame: ViewFrame,
): boolean {
  const { projection: out, viewport, size } = engineTile;
  const [xx, xy, yx, yy] = engineTile.axes;
  const slope = camera[SUN_CAMERA.slope];
  const near = slope ? Math.max(camera[SUN_CAMERA.near], MIN_NEAR) : 0;
  // A little short of the lamp, so that its own bulb stays out.
  let far = Math.min(camera[SUN_CAMERA.far], camera[SUN_CAMERA.distance] - camera[SUN_CAMERA.bodyDepth] * 1.002);
  // A whole face of a shaped lamp may lie along that plane, which 32 bits place the worse the closer the near plane is.
  if (slope && camera[SUN_CAMERA.disc + DISC.body] !== BODY.ball)
    far *= 1 - Math.min((CLIP_ROUNDING * far) / near, 0.01);
  if (!(far > near)) return false;
  const inViewSpace = (row: number, column: number): number => {
    let sum = 0;
    for (let i = 0; i < 3; i++)
      sum += camera[row + i] * (inverse[column * 4 + i] - (column === 3 ? camera[SUN_CAMERA.eye + i] : 0));
    return sum;
  };
  const reach = slope || camera[SUN_CAMERA.width];
  // Shaders tell a perspective matrix by an item 11 of exactly ±1, and any multiple of a projection draws the same.
  const cosine = Math.abs(inViewSpace(SUN_CAMERA.toZ, 2));
  const unit = slope && cosine > 0.05 ? cosine : 1;
  for (let column = 0; column < 4; column++) {
    const point = column === 3 ? 1 : 0;
    const depth = inViewSpace(SUN_CAMERA.toZ, column);
    const w = slope ? depth : point;
    const zeroToOne = slope ? (depth - near * point) / (1 - near / far) : depth / far;
    const z = frame.depthEncoding === 'reversed' ? w - zeroToOne : zeroToOne;
    const [x, y] = [inViewSpace(SUN_CAMERA.toX, column), inViewSpace(SUN_CAMERA.toY, column)];
    out[column * 4] = ((xx * x + xy * y) * size) / (reach * viewport[2] * unit);
    out[column * 4 + 1] = ((yx * x + yy * y) * size) / (reach * viewport[3] * unit);
    if (engineTile.isFlipped) out[column * 4 + 1] *= -1;
    out[column * 4 + 2] = (frame.depthZeroToOne ? z : 2 * z - w) / unit;
    out[column * 4 + 3] = w / unit;
  }
  return true;
}

/** An engine tile's projection, narrowed from its viewport to its own texels. What this culls cannot reach the tile. */
export const cullingProjectionOf = ({ projection, viewport, area }: EngineTile): number[] =>
  projection.map((value, i) => (i % 4 < 2 ? (value * viewport[2 + (i % 4)]) / (area[2] + 1) : value));
