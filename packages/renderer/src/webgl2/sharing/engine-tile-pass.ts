import { powerOfTwo, type SunMaps } from 'ecs-flare/internal';
import { ENGINE_TILE, listEngineTiles, SHORT_OF_FAR, type TileTexture } from '../../planning/engine-tile-list.js';
import { type EngineTile, TILES_WIDTH } from '../../planning/engine-tiles.js';
import type { Tiles } from '../../planning/tiles.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import tileFragment from './engine-tile.frag.glsl';
import tileVertex from './engine-tile.vert.glsl';

const WHITE = [1, 1, 1, 1];

/** The target that an engine draws engine tiles into, and the pass that multiplies them into sun maps. */
export class EngineTilePass {
  readonly surface: Surface;
  readonly #scope: Scope;
  readonly #program: Program;
  readonly #list: DataTexture;
  #depth: WebGLRenderbuffer | null = null;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.surface = new Surface(scope);
    this.#program = scope.program(fetchGlsl + declareRecord('EngineTile', ENGINE_TILE) + tileVertex, tileFragment);
    this.#list = new DataTexture(scope);
  }

  /** Makes room for `height` rows of engine tiles, and clears them. */
  clear({ gl }: Gpu, height: number, isReversed: boolean): void {
    const { surface } = this;
    if (height > surface.height) {
      surface.reserve(gl.RGBA8, TILES_WIDTH, powerOfTwo(height), gl.LINEAR);
      this.#scope.free(this.#depth);
      this.#depth = this.#scope.own(gl.createRenderbuffer(), gl.deleteRenderbuffer);
      const bound = gl.getParameter(gl.RENDERBUFFER_BINDING);
      gl.bindRenderbuffer(gl.RENDERBUFFER, this.#depth);
      gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH32F_STENCIL8, surface.width, surface.height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, this.#depth);
      gl.bindRenderbuffer(gl.RENDERBUFFER, bound);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, surface.framebuffer);
    gl.depthMask(true);
    gl.stencilMask(0xff);
    gl.clearBufferfv(gl.COLOR, 0, WHITE);
    gl.clearBufferfi(gl.DEPTH_STENCIL, 0, isReversed ? SHORT_OF_FAR : 1 - SHORT_OF_FAR, 0);
  }

  /** Draws the engine tiles that belong to a batch into its atlas, which is bound. */
  multiply(
    gpu: Gpu,
    engineTiles: readonly EngineTile[],
    drawn: TileTexture<WebGLTexture>,
    maps: SunMaps,
    { rows, columns }: Tiles,
  ): void {
    const count = listEngineTiles(this.#list, engineTiles, drawn, maps, rows);
    if (!count) return;
    const uniforms = gpu.use(this.#program);
    uniforms.engineTiles(this.#list.texture);
    uniforms.drawn(drawn.texture);
    uniforms.tiles([columns, rows]);
    gpu.gl.viewport(0, 0, columns * maps.mapSize, rows * maps.mapSize);
    gpu.draw(gpu.gl.TRIANGLES, 0, count * 6);
  }
}
