import { describe, type FlareData, type SpriteShape } from 'ecs-flare/internal';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import type { FlareRenderer } from '../renderer.js';
import { bake, type Cell } from './bake.js';

/** Cells start on multiples of this, and a picture's gutter is this wide, so four mip levels stay apart. */
const GRID = 16;
const LEVELS = 8;

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;
const outerWidth = (cell: Cell): number => roundUp(cell.width, GRID) + cell.gutter * 2 + cell.alphaOffset;
const outerHeight = (cell: Cell): number => roundUp(cell.height, GRID) + cell.gutter * 2;

/** Puts cells on shelves, tallest first, and returns the atlas's width and height. */
function pack(cells: Cell[], maxSize: number): number[] {
  const area = cells.reduce((sum, cell) => sum + outerWidth(cell) * outerHeight(cell), 0);
  const width = Math.min(maxSize, roundUp(Math.max(1, Math.sqrt(area) * 1.2, ...cells.map(outerWidth)), 2 ** LEVELS));
  let [x, y, top] = [0, 0, 1];
  for (const cell of cells.sort((a, b) => outerHeight(b) - outerHeight(a))) {
    if (x + outerWidth(cell) > width) [x, y] = [0, top];
    cell.x = x + cell.gutter;
    cell.y = y + cell.gutter;
    x += outerWidth(cell);
    top = Math.max(top, y + outerHeight(cell));
  }
  return [width, Math.min(maxSize, roundUp(top, 2 ** LEVELS))];
}

/** Every shape and picture of one world's flares in one texture, so that any mix of them draws at once. */
export class ShapeAtlas {
  texture: WebGLTexture | null = null;
  /**
   * The rows that `SpriteFrame.flares` describes. A shape's first row is its x, y, width and height in uv. Its second is
   * the uv offset of its coverage, and 1 if it is not colour managed.
   */
  readonly table: DataTexture;
  /** Width and height in texels. */
  size = [0, 0];
  /** The traits of all its flares together. */
  traits = 0;
  readonly #scope: Scope;
  #framebuffer: WebGLFramebuffer | null = null;
  #cells = new Map<string, Cell>();
  #flares: readonly FlareData[] | null = null;
  #picturesVersion = -1;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.table = new DataTexture(scope);
  }

  /** Bakes what is new. It costs nothing while the flares and the pictures stay the same. */
  update(gpu: Gpu, flares: readonly FlareData[], { pictures, picturesVersion, onError }: FlareRenderer): void {
    if (flares === this.#flares && picturesVersion === this.#picturesVersion) return;
    this.#flares = flares;
    this.#picturesVersion = picturesVersion;
    const keyOf = (shape: SpriteShape): string => JSON.stringify([shape, pictures.get(shape.image)?.id]);
    const needed = new Map<string, Cell>();
    for (const shape of flares.flatMap((flare) => flare.shapes)) {
      const { image } = shape;
      if (image && !pictures.has(image)) {
        pictures.set(image, null);
        onError(new Error(`ecs-flare: image ${describe(image)} needs loadImages or setImage.`));
      }
      const picture = pictures.get(image);
      const { width, height } = picture ?? shape;
      const gutter = picture ? GRID : 0;
      const alphaOffset = shape.fields.covers ? roundUp(width, GRID) + gutter * 2 : 0;
      if (width) needed.set(keyOf(shape), { shape, picture, x: 0, y: 0, width, height, gutter, alphaOffset });
    }
    if (!this.texture || [...needed.keys()].some((key) => !this.#cells.has(key))) this.#rebuild(gpu, needed, onError);

    const rowsOf = (shape: SpriteShape): number[] => {
      const { x = 0, y = 0, width = 0, height = 0, alphaOffset = 0 } = this.#cells.get(keyOf(shape)) ?? {};
      const place = [x, y, width, height, alphaOffset].map((texels, i) => texels / this.size[i & 1]);
      return [...place, +!!shape.fields.raw, 0, 0];
    };
    const floats = flares.flatMap((flare) => [...flare.visibilityCurves, ...flare.shapes.flatMap(rowsOf)]);
    this.table.upload(floats.length / 4, new Float32Array(floats));
    this.traits = flares.reduce((traits, flare) => traits | flare.traits, 0);
  }

  /** Makes an atlas that just fits, copies into it what the old one has, and bakes the rest. */
  #rebuild(gpu: Gpu, needed: Map<string, Cell>, onError: (error: Error) => void): void {
    const { gl } = gpu;
    const scope = this.#scope;
    const [width, height] = pack([...needed.values()], gpu.maxSize);
    const texture = scope.texture(gl.RGB10_A2, width, height, gl.LINEAR, LEVELS);
    const framebuffer = scope.framebuffer(texture);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    for (const [key, cell] of needed) {
      const old = this.#cells.get(key);
      const { gutter } = cell;
      const [x, y, w, h] = [cell.x - gutter, cell.y - gutter, outerWidth(cell), outerHeight(cell)];
      try {
        if (x + w > width || y + h > height)
          throw new RangeError(`the flares need more than ${width} by ${height} texels`);
        if (!old) bake(gpu, cell);
        else {
          const [fromX, fromY] = [old.x - gutter, old.y - gutter];
          gl.blitFramebuffer(fromX, fromY, fromX + w, fromY + h, x, y, x + w, y + h, gl.COLOR_BUFFER_BIT, gl.NEAREST);
        }
      } catch (error) {
        // Such as a picture from another origin. The other elements still draw.
        needed.delete(key);
        onError(new Error(`ecs-flare: an element of kind ${cell.shape.kind} is left out: ${(error as Error).message}`));
      }
    }
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.generateMipmap(gl.TEXTURE_2D);
    scope.free(this.texture);
    scope.free(this.#framebuffer);
    this.texture = texture;
    this.#framebuffer = framebuffer;
    this.#cells = needed;
    this.size = [width, height];
  }
}
