import type { FlareData, ViewFrame } from 'ecs-flare/internal';
import type { DrawingDevice } from '../../planning/device.js';
import { type Cells, LEVELS, listCells, outerCorners, placeCells, tabulate } from '../../planning/shape-cells.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { bake, bakingProgram } from './bake.js';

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
  #needed: Cells | null = null;
  #flares: readonly FlareData[] = [];
  #picturesVersion = -1;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.table = new DataTexture(scope);
  }

  /** Finds what is new, and starts to link for it. It costs nothing while the flares and the pictures stay the same. */
  list(gpu: Gpu, flares: readonly FlareData[], device: DrawingDevice): void {
    if (flares === this.#flares && device.picturesVersion === this.#picturesVersion) return;
    this.#flares = flares;
    this.#picturesVersion = device.picturesVersion;
    this.#needed = listCells(flares, device);
    this.traits = flares.reduce((traits, flare) => traits | flare.traits, 0);
    for (const cell of this.#needed.values()) bakingProgram(gpu, cell);
  }

  /** Bakes what `list` has found. */
  update(gpu: Gpu, device: DrawingDevice): void {
    const needed = this.#needed;
    if (!needed) return;
    this.#needed = null;
    if (!this.texture || [...needed.keys()].some((key) => !this.#cells.has(key))) this.#rebuild(gpu, needed);
    const floats = tabulate(this.#flares, this.#cells, this.size, device);
    this.table.upload(floats.length / 4, floats);
  }

  /** Makes an atlas that just fits, copies into it what the old one has, and bakes the rest. */
  #rebuild(gpu: Gpu, needed: Cells): void {
    const { gl } = gpu;
    const scope = this.#scope;
    const [width, height] = placeCells([...needed.values()], gpu.maxSize);
    const texture = scope.texture(gl.RGB10_A2, width, height, gl.LINEAR, LEVELS);
    const framebuffer = scope.framebuffer(texture);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    for (const [key, cell] of needed) {
      const old = this.#cells.get(key);
      try {
        if (old?.width !== cell.width) bake(gpu, cell);
        else gl.blitFramebuffer(...outerCorners(old), ...outerCorners(cell), gl.COLOR_BUFFER_BIT, gl.NEAREST);
      } catch (error) {
        // Such as a picture from another origin. The other elements still draw.
        needed.delete(key);
        if (gl.isContextLost()) return;
        gpu.report(`an element of kind ${cell.shape.kind} is left out: ${(error as Error).message}`);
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

const createShapeAtlas = (scope: Scope): ShapeAtlas => new ShapeAtlas(scope);

/** The atlas of a view's world, made on first use. */
export const shapeAtlas = (gpu: Gpu, frame: ViewFrame): ShapeAtlas =>
  gpu.scope.of(frame.sprites.owner).once(createShapeAtlas);
