import type { FlareData } from 'ecs-flare/internal';
import type { DrawingDevice } from '../../planning/device.js';
import {
  type Cells,
  LEVELS,
  listCells,
  outerHeight,
  outerWidth,
  placeCells,
  tabulate,
} from '../../planning/shape-cells.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { bake } from './bake.js';

/** Every shape and picture of one world's flares in one texture, so that any mix of them draws at once. */
export class ShapeAtlas {
  texture: WebGLTexture | null = null;
  /** The rows that `SpriteFrame.flares` describes. */
  readonly table: DataTexture;
  /** Width and height in texels. */
  size = [0, 0];
  /** The traits of all its flares together. */
  traits = 0;
  readonly #scope: Scope;
  #framebuffer: WebGLFramebuffer | null = null;
  #cells: Cells = new Map();
  #flares: readonly FlareData[] | null = null;
  #picturesVersion = -1;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.table = new DataTexture(scope);
  }

  /** Bakes what is new. It costs nothing while the flares and the pictures stay the same. */
  update(gpu: Gpu, flares: readonly FlareData[], device: DrawingDevice): void {
    const { picturesVersion, onError } = device;
    if (flares === this.#flares && picturesVersion === this.#picturesVersion) return;
    this.#flares = flares;
    this.#picturesVersion = picturesVersion;
    const needed = listCells(flares, device);
    if (!this.texture || [...needed.keys()].some((key) => !this.#cells.has(key))) this.#rebuild(gpu, needed, onError);
    const floats = tabulate(flares, this.#cells, this.size, device);
    this.table.upload(floats.length / 4, floats);
    this.traits = flares.reduce((traits, flare) => traits | flare.traits, 0);
  }

  /** Makes an atlas that just fits, copies into it what the old one has, and bakes the rest. */
  #rebuild(gpu: Gpu, needed: Cells, onError: (error: Error) => void): void {
    const { gl } = gpu;
    const scope = this.#scope;
    const [width, height] = placeCells([...needed.values()], gpu.maxSize);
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
