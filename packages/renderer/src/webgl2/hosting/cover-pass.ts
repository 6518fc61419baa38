import { layOutForShaders, powerOfTwo, type SunMaps } from 'ecs-flare/internal';
import { COVERS_WIDTH, type Cover } from '../../planning/covers.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import coverFragment from './cover.frag.glsl';
import coverVertex from './cover.vert.glsl';

/** A cover's column and row in the atlas; then in uv its middle, its size, and the step between taps or 0; then its `turn`. */
const COVER = /* @__PURE__ */ layOutForShaders({ tile: 2, centre: 2, size: 2, tap: 2, turn: 2 });

/** Two steps of a 24-bit depth buffer. What an engine pins to the far plane then fails the depth test. */
const SHORT_OF_FAR = 1.2e-7;

const WHITE = [1, 1, 1, 1];

/** The target that an engine draws covers into, and the pass that multiplies them into sun maps. */
export class CoverPass {
  readonly surface: Surface;
  readonly #scope: Scope;
  readonly #program: Program;
  readonly #list: DataTexture;
  #depth: WebGLRenderbuffer | null = null;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.surface = new Surface(scope);
    this.#program = scope.program(fetchGlsl + declareRecord('Cover', COVER) + coverVertex, coverFragment);
    this.#list = new DataTexture(scope);
  }

  /** Makes room for `height` rows of covers, and clears them. It leaves the depth and stencil masks open. */
  clear({ gl }: Gpu, height: number, isReversed: boolean): void {
    const { surface } = this;
    if (height > surface.height) {
      surface.reserve(gl.RGBA8, COVERS_WIDTH, powerOfTwo(height), gl.LINEAR);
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

  /** Draws the covers that belong to a batch into its atlas, which is bound. */
  multiply(gpu: Gpu, covers: readonly Cover[], maps: SunMaps, rows: number, columns: number): void {
    const { width, height, texture } = this.surface;
    const floats = this.#list.stage((covers.length * COVER.stride) / 4);
    let at = 0;
    for (const { batch, tile, viewport, size, turn, isFlipped } of covers) {
      if (batch !== maps) continue;
      const tap = size > maps.mapSize ? size / maps.mapSize / 4 : 0;
      floats[at + COVER.tile] = Math.floor(tile / rows);
      floats[at + COVER.tile + 1] = tile % rows;
      floats[at + COVER.centre] = (viewport[0] + viewport[2] / 2) / width;
      floats[at + COVER.centre + 1] = (viewport[1] + viewport[3] / 2) / height;
      floats[at + COVER.size] = size / width;
      floats[at + COVER.size + 1] = (isFlipped ? -size : size) / height;
      floats[at + COVER.tap] = tap / width;
      floats[at + COVER.tap + 1] = tap / height;
      floats.set(turn, at + COVER.turn);
      at += COVER.stride;
    }
    if (!at) return;
    const list = this.#list.upload(at / 4);
    const uniforms = gpu.use(this.#program);
    uniforms.covers(list);
    uniforms.drawn(texture);
    uniforms.tiles([columns, rows]);
    gpu.gl.viewport(0, 0, columns * maps.mapSize, rows * maps.mapSize);
    gpu.draw(gpu.gl.TRIANGLES, 0, (at / COVER.stride) * 6);
  }
}
