import { powerOfTwo, type SpriteList, type ViewFrame } from 'ecs-flare/internal';
import type { DrawingDevice } from '../../planning/device.js';
import { ceilingOf, findOverflowArea, PLAIN_RANGE, rangeOf } from '../../planning/light-range.js';
import { ditherOf, isWorthReducing, quadIndices, REDUCTION, SpriteTexture } from '../../planning/sprite-lists.js';
import { DataTexture } from '../gpu/data-texture.js';
import { BLACK, type Gpu } from '../gpu/gpu.js';
import type { Scope, Texture } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { type Attachment, canBlendInto, clipTo, intoTarget, redBitsOf, toClip, viewOf } from '../gpu/target.js';
import { viewResults } from '../resolve/view-results.js';
import { shapeAtlas } from '../shapes/shape-atlas.js';
import { type Canvas, ceilingPipeline, enlargePipeline, SPRITE_SETTINGS, spritePipeline } from './sprite-pipelines.js';

/** The `toClip` of a reduced picture, whose first row is the bottom one. */
const BOTTOM_UP = [1, -1, 0, 0];

const createQuads = (): { indices?: GPUBuffer; capacity: number } => ({ capacity: 0 });

/** The indices of at least `count` quads. */
function reserveQuads({ scope, device }: Gpu, count: number): GPUBuffer {
  const quads = scope.once(createQuads);
  if (quads.indices && count <= quads.capacity) return quads.indices;
  scope.free(quads.indices);
  quads.capacity = powerOfTwo(count);
  quads.indices = scope.buffer(GPUBufferUsage.INDEX, quads.capacity * 24);
  device.queue.writeBuffer(quads.indices, 0, quadIndices(quads.capacity));
  return quads.indices;
}

/** A view's target as the pipelines see it. An sRGB format encodes by itself. */
export const canvasOf = (frame: ViewFrame, target: Attachment): Canvas => ({
  ...target,
  isEncoded: frame.output === 'srgb' && !target.format.endsWith('-srgb'),
  isDisplayRange: target.isDisplayRange ?? !target.format.endsWith('float'),
  ui: frame.uiTexture ? [viewOf(frame.uiTexture as GPUTexture)] : [],
});

const settingsFor = (frame: ViewFrame, canvas: Canvas): Record<string, number | ArrayLike<number>> => ({
  toClip: toClip(frame.viewport, canvas),
  range: rangeOf(frame, redBitsOf(canvas.format)),
  toUiRow: !!canvas.flipY !== frame.isUiTopDown ? [1, 0] : [-1, canvas.height],
  dither: canvas.isEncoded ? ditherOf(redBitsOf(canvas.format)) : 0,
});

/** Last in a pass that has added light to a linear target: makes finite what has overflowed. */
export function clampOverflow(
  gpu: Gpu,
  pass: GPURenderPassEncoder,
  frame: ViewFrame,
  canvas: Canvas,
  hasGhosts: boolean,
): void {
  const ceiling = canvas.isEncoded ? 0 : ceilingOf(redBitsOf(canvas.format));
  const area = ceiling && findOverflowArea(frame, hasGhosts);
  if (!area) return;
  clipTo(pass, area, frame.scissor, canvas);
  gpu.set(SPRITE_SETTINGS, { range: [1, ceiling] });
  gpu.use(pass, ceilingPipeline(gpu, canvas));
  gpu.draw(pass);
}

/** Stretches the first `used` columns and rows of a surface over the viewport. */
export function enlarge(
  gpu: Gpu,
  pass: GPURenderPassEncoder,
  frame: ViewFrame,
  canvas: Canvas,
  blend: SpriteList['blend'],
  surface: Surface,
  used: number[],
): void {
  const inUv = (less: number): number[] => [(used[0] - less) / surface.width, (used[1] - less) / surface.height];
  gpu.set(SPRITE_SETTINGS, { ...settingsFor(frame, canvas), usedUv: inUv(0), lastUv: inUv(0.5) });
  gpu.use(pass, enlargePipeline(gpu, canvas, blend), surface.view, gpu.smooth, ...canvas.ui);
  gpu.draw(pass);
}

/** Draws one view's sprites. */
export class SpritePass {
  readonly #sprites: SpriteTexture<Texture>;
  /** Two for each list: for an encoded target, whose values stop at 1, and for a linear one. */
  readonly #surfaces: Surface[] = [];

  constructor(readonly scope: Scope) {
    this.#sprites = new SpriteTexture(new DataTexture(scope));
  }

  #drawList(
    gpu: Gpu,
    pass: GPURenderPassEncoder,
    frame: ViewFrame,
    canvas: Canvas,
    list: SpriteList,
    first: number,
  ): void {
    const { traits, table, texture } = shapeAtlas(gpu, frame);
    const { states, current } = viewResults(gpu, frame);
    gpu.use(
      pass,
      spritePipeline(gpu, canvas, list.blend, traits),
      this.#sprites.list.texture.view,
      table.texture.view,
      states[current].view,
      texture.view,
      gpu.smooth,
      ...canvas.ui,
    );
    pass.setIndexBuffer(reserveQuads(gpu, first + list.count), 'uint32');
    pass.drawIndexed(list.count * 6, 1, first * 6);
    gpu.draws++;
  }

  /** Both blends are associative, so a list can be summed apart and then blended in as one picture. */
  #reduce(gpu: Gpu, frame: ViewFrame, isEncoded: boolean, index: number, first: number): Surface {
    const { viewport, fullViewport } = frame;
    const [width, height] = [Math.ceil(viewport[2] / REDUCTION), Math.ceil(viewport[3] / REDUCTION)];
    const which = index * 2 + +isEncoded;
    this.#surfaces[which] ??= new Surface(this.scope, isEncoded ? 'rgb10a2unorm' : 'rgba16float');
    const surface = this.#surfaces[which].reserve(width, height);
    const pass = gpu.into([surface.view], width, height, BLACK);
    gpu.set(SPRITE_SETTINGS, {
      toClip: BOTTOM_UP,
      range: PLAIN_RANGE,
      reduction: REDUCTION,
      viewport,
      fullViewport,
      atlasSize: shapeAtlas(gpu, frame).size,
    });
    const canvas = {
      format: surface.format,
      sampleCount: 1,
      width,
      height,
      flipY: true,
      isEncoded,
      isDisplayRange: isEncoded,
      ui: [],
    };
    this.#drawList(gpu, pass, frame, canvas, frame.sprites.lists[index], first);
    pass.end();
    return surface;
  }

  /** Draws the frame's sprites into a target: one draw for each of the five lists, and one more if it is reduced. */
  draw(gpu: Gpu, frame: ViewFrame, target: Attachment, mayReduce: boolean): void {
    const {
      viewport,
      fullViewport,
      sprites: { lists },
    } = frame;
    if (!canBlendInto(gpu, target)) return;
    const canvas = canvasOf(frame, target);
    const firsts = [0];
    for (const { count } of lists) firsts.push(firsts[firsts.length - 1] + count);
    this.#sprites.update(frame);
    const reduced = lists.map((list, i) =>
      mayReduce && isWorthReducing(list, frame) ? this.#reduce(gpu, frame, canvas.isEncoded, i, firsts[i]) : null,
    );

    const pass = intoTarget(gpu, frame, target);
    lists.forEach((list, i) => {
      const surface = reduced[i];
      if (surface) {
        const used = [Math.ceil(viewport[2] / REDUCTION), Math.ceil(viewport[3] / REDUCTION)];
        enlarge(gpu, pass, frame, canvas, list.blend, surface, used);
      } else if (list.count) {
        gpu.set(SPRITE_SETTINGS, {
          ...settingsFor(frame, canvas),
          reduction: 1,
          viewport,
          fullViewport,
          atlasSize: shapeAtlas(gpu, frame).size,
        });
        this.#drawList(gpu, pass, frame, canvas, list, firsts[i]);
      }
    });
    clampOverflow(gpu, pass, frame, canvas, false);
    pass.end();
  }
}

const createSpritePass = (scope: Scope): SpritePass => new SpritePass(scope);

/** A view's pass, made on first use. */
export const spritePass = (gpu: Gpu, frame: ViewFrame): SpritePass => gpu.scope.of(frame).once(createSpritePass);

/** Bakes what is new among the world's flares. That is now, and not when a light first comes into view. */
export function bakeShapes(gpu: Gpu, frame: ViewFrame, device: DrawingDevice): void {
  const atlas = shapeAtlas(gpu, frame);
  atlas.list(frame.sprites.flares, device);
  atlas.update(gpu, device);
}
