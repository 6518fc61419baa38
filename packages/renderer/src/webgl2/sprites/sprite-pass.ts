import {
  BARREL_RADIUS,
  CURVE_STEP,
  CURVE_STEPS,
  MASKED,
  powerOfTwo,
  SPRITE,
  type SpriteList,
  type ViewFrame,
} from 'ecs-flare/internal';
import { isWorthReducing, REDUCTION } from '../../planning/reduced-sprites.js';
import { SHAPE_PLACE, SHAPE_STYLE } from '../../planning/shape-cells.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import { declareRecord } from '../gpu/record.js';
import type { Program, Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import stateGlsl from '../resolve/light-state.glsl';
import { viewResults } from '../resolve/view-results.js';
import type { ShapeAtlas } from '../shapes/shape-atlas.js';
import enlargeFragment from './enlarge.frag.glsl';
import outputGlsl from './output.glsl';
import spriteFragment from './sprite.frag.glsl';
import spriteVertex from './sprite.vert.glsl';

/** The sprite shader's switches by bit: a flare's traits, then how it is drawn. */
const FLAGS = ['MASKED', 'MANAGED', 'UNMANAGED', 'POINTS', 'ALPHA', 'LINEAR'];
const POINTS = 8;
const ALPHA = 16;
const LINEAR = 32;

const DITHER = 0.98 / 255;
const CLEAR = [0, 0, 0, 0];
const CORNERS = [0, 1, 2, 2, 1, 3];
const SPRITE_TEXELS = SPRITE.stride / 4;

function link({ scope }: Gpu, flags: number): Program {
  const defines = FLAGS.map((name, bit) => `#define ${name} ${(flags >> bit) & 1}\n`).join('');
  const declarations = [
    `const float BARREL_RADIUS = float(${BARREL_RADIUS}), CURVE_STEPS = float(${CURVE_STEPS});`,
    declareRecord('Sprite', SPRITE),
    declareRecord('CurveStep', CURVE_STEP),
    declareRecord('ShapePlace', SHAPE_PLACE),
    declareRecord('ShapeStyle', SHAPE_STYLE),
  ].join('');
  return scope.program(fetchGlsl + declarations + stateGlsl + spriteVertex, outputGlsl + spriteFragment, defines);
}

/** Draws sprite lists. */
export class SpritePass {
  readonly #sprites: DataTexture;
  /** For an sRGB target, whose values stop at 1, and for a linear one. */
  readonly #reduced: Surface[];
  readonly #enlarge: Program;
  readonly #indices: WebGLBuffer;
  readonly #viewport = new Float32Array(4);
  readonly #picture = new Float32Array(4);
  readonly #toUv = new Float32Array(4);
  readonly #lastUv = new Float32Array(2);
  /** By flags. */
  readonly #programs: Program[] = [];
  #capacity = 0;

  constructor(scope: Scope) {
    this.#sprites = new DataTexture(scope);
    this.#reduced = [new Surface(scope), new Surface(scope)];
    this.#enlarge = scope.program(fillVertex, outputGlsl + enlargeFragment, '#define POINTS 0\n');
    this.#indices = scope.own(scope.gl.createBuffer(), scope.gl.deleteBuffer);
  }

  #program(gpu: Gpu, frame: ViewFrame, { traits }: ShapeAtlas, kind: number): Program {
    // No point has a mask.
    const flags = kind | (frame.output === 'linear' ? LINEAR : 0) | (kind === POINTS ? traits & ~MASKED : traits);
    this.#programs[flags] ??= link(gpu, flags);
    return this.#programs[flags];
  }

  #upload({ gl }: Gpu, lists: readonly SpriteList[]): number {
    let total = 0;
    for (let i = 0; i < lists.length; i++) total += lists[i].count;
    if (total > this.#capacity) {
      this.#capacity = powerOfTwo(total);
      const indices = new Uint32Array(this.#capacity * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.#indices);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
      // For the whole capacity: growing between two lists would drop the first.
      this.#sprites.reserve(this.#capacity * SPRITE_TEXELS);
    }
    for (let i = 0, first = 0; i < lists.length; first += lists[i++].count) {
      const { floats, count } = lists[i];
      if (count) this.#sprites.upload(count * SPRITE_TEXELS, floats, first * SPRITE_TEXELS);
    }
    return total;
  }

  #drawRange(gpu: Gpu, frame: ViewFrame, atlas: ShapeAtlas, list: SpriteList, first: number, dithers: boolean): void {
    const { gl } = gpu;
    const results = viewResults(gpu, frame);
    const covers = list.blend === 'alpha';
    const hasPoints = !covers && list.smallest < gpu.largestPoint;
    for (let pass = 0; pass < (hasPoints ? 2 : 1); pass++) {
      const uniforms = gpu.use(this.#program(gpu, frame, atlas, covers ? ALPHA : pass * POINTS));
      uniforms.sprites(this.#sprites.texture);
      uniforms.table(atlas.table.texture);
      uniforms.states(results.states[results.current]);
      uniforms.atlas(atlas.texture);
      uniforms.atlasSize?.(atlas.size);
      uniforms.viewport(this.#viewport);
      uniforms.picture?.(this.#picture);
      uniforms.largestPoint(hasPoints ? gpu.largestPoint : 0);
      uniforms.dither?.(dithers ? DITHER : 0);
      if (pass) gl.drawArrays(gl.POINTS, first, list.count);
      else gl.drawElements(gl.TRIANGLES, list.count * 6, gl.UNSIGNED_INT, first * 24);
      gpu.draws++;
    }
  }

  /** Both blends are associative, so a group can be summed apart and then blended in as one picture. */
  #drawReduced(gpu: Gpu, frame: ViewFrame, atlas: ShapeAtlas, list: SpriteList, first: number): void {
    const { gl } = gpu;
    const { viewport } = frame;
    const width = Math.ceil(viewport[2] / REDUCTION);
    const height = Math.ceil(viewport[3] / REDUCTION);
    const srgb = frame.output === 'srgb';
    const reduced = this.#reduced[srgb ? 0 : 1].reserve(srgb ? gl.RGB10_A2 : gl.RGBA16F, width, height, gl.LINEAR);
    gl.disable(gl.SCISSOR_TEST);
    gpu.into(reduced.framebuffer, width, height);
    gl.clearBufferfv(gl.COLOR, 0, CLEAR);
    this.#drawRange(gpu, frame, atlas, list, first, false);

    const toUv = this.#toUv;
    toUv[0] = width / reduced.width / viewport[2];
    toUv[1] = height / reduced.height / viewport[3];
    toUv[2] = -viewport[0] * toUv[0];
    toUv[3] = -viewport[1] * toUv[1];
    this.#lastUv[0] = (width - 0.5) / reduced.width;
    this.#lastUv[1] = (height - 0.5) / reduced.height;
    gpu.intoTarget(frame);
    const uniforms = gpu.use(this.#enlarge);
    uniforms.reduced(reduced.texture);
    uniforms.toUv(toUv);
    uniforms.lastUv(this.#lastUv);
    uniforms.dither(srgb ? DITHER : 0);
    gpu.draw();
  }

  /** Draws a view's sprites into the game's target: at most two draws for each of the five lists. */
  draw(gpu: Gpu, frame: ViewFrame, atlas: ShapeAtlas, mayReduce: boolean): void {
    const { gl } = gpu;
    const { viewport, sprites } = frame;
    const srgb = frame.output === 'srgb';
    if (!atlas.traits) return;
    // Linked now, with the baking, and not in the frame where a light first comes into view.
    this.#program(gpu, frame, atlas, 0);
    this.#program(gpu, frame, atlas, POINTS);
    if (!this.#upload(gpu, sprites.lists)) return;
    const canReduce = mayReduce && (srgb || gpu.hasHalfFloats);
    this.#viewport.set(viewport);
    this.#picture.set(frame.picture);
    gpu.intoTarget(frame);
    gl.enable(gl.BLEND);
    for (let i = 0, first = 0; i < sprites.lists.length; first += sprites.lists[i++].count) {
      const list = sprites.lists[i];
      if (!list.count) continue;
      const { blend } = list;
      const rest =
        blend === 'alpha' ? gl.ONE_MINUS_SRC_ALPHA : blend === 'screen' && srgb ? gl.ONE_MINUS_SRC_COLOR : gl.ONE;
      gl.blendFuncSeparate(gl.ONE, rest, gl.ONE, blend === 'add' && srgb ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA);
      if (canReduce && isWorthReducing(list, frame)) {
        this.#drawReduced(gpu, frame, atlas, list, first);
      } else this.#drawRange(gpu, frame, atlas, list, first, srgb);
    }
    gl.disable(gl.BLEND);
    gl.disable(gl.SCISSOR_TEST);
  }
}
