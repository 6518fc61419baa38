import type { FlareData } from 'ecs-flare/internal';
import type { DataList } from './data-list.js';
import type { DrawingDevice, GpuLimits } from './device.js';
import { type Cell, type Cells, listCells, placeCells, tabulate } from './shape-cells.js';

/** How a device fills a new atlas. */
export interface AtlasPainter {
  /** Draws a cell, or copies it from its `old` place in the atlas before. It may throw. */
  paint(cell: Cell, old: Cell | false): void;
  /** Makes the mip levels, and frees the atlas before. */
  finish(): void;
}

/** Every shape and image of one world's flares in one texture, so that any mix of them draws at once. */
export abstract class ShapeStore<Gpu extends GpuLimits, Texture> {
  /** The rows that `SpriteFrame.flares` describes. */
  readonly table: DataList<Texture>;
  /** Width and height in texels. */
  size = [0, 0];
  /** The traits of all its flares together. */
  traits = 0;
  /** What `list` has found, until it is baked. */
  needed: Cells | null = null;
  #cells: Cells = new Map();
  #flares: readonly FlareData[] = [];
  #imagesVersion = -1;

  constructor(table: DataList<Texture>) {
    this.table = table;
  }

  /** Starts a new atlas of `size`. */
  protected abstract start(gpu: Gpu): AtlasPainter;

  /** Finds what is new. It costs nothing while the flares and the images stay the same. */
  list(flares: readonly FlareData[], device: DrawingDevice): void {
    if (flares === this.#flares && device.images.version === this.#imagesVersion) return;
    this.#flares = flares;
    this.#imagesVersion = device.images.version;
    this.needed = listCells(flares, device);
    this.traits = flares.reduce((traits, flare) => traits | flare.traits, 0);
  }

  /** Bakes what `list` has found. */
  update(gpu: Gpu, device: DrawingDevice): void {
    const { needed } = this;
    if (!needed) return;
    this.needed = null;
    if (!device.chooseTraced && this.#flares.some((flare) => flare.lens)) gpu.report('a lens needs tracedLenses().');
    if (!this.size[0] || [...needed.keys()].some((key) => !this.#cells.has(key))) this.#rebuild(gpu, needed);
    const floats = tabulate(this.#flares, this.#cells, this.size, device);
    this.table.upload(floats.length / 4, floats);
  }

  /** Makes an atlas that just fits, copies into it what the old one has, and bakes the rest. */
  #rebuild(gpu: Gpu, needed: Cells): void {
    this.size = placeCells([...needed.values()], gpu.maxSize);
    const { paint, finish } = this.start(gpu);
    for (const [key, cell] of needed) {
      const old = this.#cells.get(key);
      try {
        paint(cell, old?.width === cell.width && old);
      } catch (error) {
        // Such as an image from another origin. The other elements still draw.
        needed.delete(key);
        gpu.report(`an element of kind ${cell.shape.kind} is left out: ${(error as Error).message}`);
      }
    }
    finish();
    this.#cells = needed;
  }
}
