import { powerOfTwo, type SpriteList, type ViewFrame } from 'ecs-flare/internal';
import type { DrawingDevice } from '../../planning/device.js';
import { isWorthReducing, quadIndices, REDUCTION, SpriteTexture } from '../../planning/sprite-lists.js';
import { DataTexture } from '../gpu/data-texture.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { canDrawInto, isEncoded } from '../gpu/target.js';
import { viewResults } from '../resolve/view-results.js';
import { bakingProgram } from '../shapes/bake.js';
import { type ShapeAtlas, shapeAtlas } from '../shapes/shape-atlas.js';
import { clampOverflow, enlarge, outputFlagsOf, setBlend, setOutput } from './blending.js';
import { ALPHA, LINEAR, POINTS, spriteProgram } from './sprite-programs.js';

const CLEAR = [0, 0, 0, 0];

const createQuads = (scope: Scope): { indices: WebGLBuffer; capacity: number } => ({
  indices: scope.own(scope.gl.createBuffer(), scope.gl.deleteBuffer),
  capacity: 0,
});

/** Gives our vertex array the indices of `count` quads. */
function reserveQuads(gpu: Gpu, count: number): void {
  const { gl } = gpu;
  const quads = gpu.scope.once(createQuads);
  if (count <= quads.capacity) return;
  quads.capacity = powerOfTwo(count);

  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, quads.indices);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, quadIndices(quads.capacity), gl.STATIC_DRAW);
  gpu.reserveVertices(quads.capacity * 4);
}

/** Draws one view's sprites, in two steps. Only the second touches the game's target, and it never leaves that. */
export class SpritePass {
  /** True from `stage` until `draw`. */
  isStaged = false;
  readonly #scope: Scope;
  readonly #sprites: SpriteTexture<WebGLTexture>;
  /** Two for each list: for an sRGB target, whose values stop at 1, and for a linear one. */
  readonly #surfaces: Surface[] = [];
  /** For each list, the one that holds it; null if it is drawn at full resolution. */
  readonly #reduced: (Surface | null)[] = [];
  #atlas!: ShapeAtlas;
  #srgb = false;
  #flags = 0;
  #total = 0;
  /** Of a reduced picture, in texels. */
  #width = 0;
  #height = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#sprites = new SpriteTexture(new DataTexture(scope));
  }

  #drawList(gpu: Gpu, frame: ViewFrame, list: SpriteList, first: number, isReduced: boolean): void {
    const { gl } = gpu;
    const atlas = this.#atlas;
    const results = viewResults(gpu, frame);
    const flags = this.#flags | (isReduced ? 0 : outputFlagsOf(frame, this.#srgb));
    const isAlphaBlended = list.blend === 'alpha';
    const hasPoints = !isAlphaBlended && list.smallest < gpu.largestPoint;
    for (let pass = 0; pass < (hasPoints ? 2 : 1); pass++) {
      const uniforms = gpu.use(spriteProgram(gpu.scope, flags | (isAlphaBlended ? ALPHA : pass * POINTS)));
      uniforms.sprites(this.#sprites.list.texture);
      uniforms.table(atlas.table.texture);
      uniforms.states(results.states[results.current]);
      uniforms.atlas(atlas.texture);
      uniforms.atlasSize(atlas.size);
      uniforms.viewport(frame.viewport);
      uniforms.fullViewport(frame.fullViewport);
      uniforms.largestPoint(hasPoints ? gpu.largestPoint : 0);
      setOutput(gpu, uniforms, isReduced ? null : frame, this.#srgb);
      if (pass) gl.drawArrays(gl.POINTS, first, list.count);
      else gl.drawElements(gl.TRIANGLES, list.count * 6, gl.UNSIGNED_INT, first * 24);
      gpu.draws++;
    }
  }

  /** Both blends are associative, so a list can be summed apart and then blended in as one picture. */
  #reduce(gpu: Gpu, frame: ViewFrame, index: number, first: number): Surface {
    const { gl } = gpu;
    const list = frame.sprites.lists[index];
    const width = this.#width;
    const height = this.#height;
    const which = index * 2 + +this.#srgb;
    this.#surfaces[which] ??= new Surface(this.#scope);
    const surface = this.#surfaces[which].reserve(this.#srgb ? gl.RGB10_A2 : gl.RGBA16F, width, height, gl.LINEAR);
    gpu.into(surface.framebuffer, width, height);
    gl.clearBufferfv(gl.COLOR, 0, CLEAR);
    setBlend(gpu, list.blend, this.#srgb);
    this.#drawList(gpu, frame, list, first, true);
    return surface;
  }

  /** Starts to link what the world's flares need. That is now, and not when a light first comes into view. */
  link(gpu: Gpu, frame: ViewFrame, device: DrawingDevice): void {
    this.#atlas = shapeAtlas(gpu, frame);
    this.#atlas.list(frame.sprites.flares, device);
    this.#atlas.needed?.forEach((cell) => void bakingProgram(gpu, cell));
    this.#srgb = isEncoded(gpu, frame);
    this.#flags = this.#atlas.traits | (this.#srgb ? 0 : LINEAR);
    if (!this.#atlas.traits) return;
    spriteProgram(gpu.scope, this.#flags);
    spriteProgram(gpu.scope, this.#flags | POINTS);
  }

  /** Bakes new shapes, uploads the sprites, and draws the lists that are worth reducing. */
  stage(gpu: Gpu, frame: ViewFrame, device: DrawingDevice, mayReduce: boolean): void {
    const { lists } = frame.sprites;
    this.link(gpu, frame, device);
    this.#atlas.update(gpu, device);
    this.isStaged = true;
    this.#total = this.#sprites.update(frame);
    if (!this.#total) return;
    reserveQuads(gpu, this.#total);
    this.#width = Math.ceil(frame.viewport[2] / REDUCTION);
    this.#height = Math.ceil(frame.viewport[3] / REDUCTION);
    const canReduce = mayReduce && (this.#srgb || gpu.hasHalfFloats);
    for (let i = 0, first = 0; i < lists.length; first += lists[i++].count) {
      this.#reduced[i] = canReduce && isWorthReducing(lists[i], frame) ? this.#reduce(gpu, frame, i, first) : null;
    }
    gpu.state.turn(gpu.gl.BLEND, false);
  }

  /** Draws what is staged into the game's target: at most two draws for each of the five lists. */
  draw(gpu: Gpu, frame: ViewFrame): void {
    const { gl } = gpu;
    const { lists } = frame.sprites;
    this.isStaged = false;
    if (!this.#total) return;
    gpu.intoTarget(frame);
    const canDraw = canDrawInto(gpu);
    for (let i = 0, first = 0; canDraw && i < lists.length; first += lists[i++].count) {
      const reduced = this.#reduced[i];
      if (!lists[i].count) continue;
      setBlend(gpu, lists[i].blend, this.#srgb);
      if (reduced) enlarge(gpu, frame, reduced, this.#width, this.#height, this.#srgb);
      else this.#drawList(gpu, frame, lists[i], first, false);
    }
    if (canDraw && !this.#srgb) clampOverflow(gpu, frame, false);
    gpu.state.turn(gl.BLEND, false);
    gpu.state.turn(gl.SCISSOR_TEST, false);
  }
}

const createSpritePass = (scope: Scope): SpritePass => new SpritePass(scope);

/** A view's pass, made on first use. */
export const spritePass = (gpu: Gpu, frame: ViewFrame): SpritePass => gpu.scope.of(frame).once(createSpritePass);
