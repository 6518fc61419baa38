import type { SpriteList, ViewFrame } from 'ecs-flare/internal';
import { ceilingOf, findOverflowArea, PLAIN_RANGE, rangeOf } from '../../planning/light-range.js';
import { ditherOf } from '../../planning/sprite-lists.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Surface } from '../gpu/surface.js';
import { canvasFormat, redBitsOf } from '../gpu/target.js';
import type { Uniforms } from '../gpu/uniforms.js';
import { createCeiling, enlargeProgram, LINEAR, UNDER_UI } from './sprite-programs.js';

/** Turns on one of the format's blends, for a target that holds encoded light or linear. */
export function setBlend(gpu: Gpu, blend: SpriteList['blend'], isEncoded: boolean): void {
  const { gl } = gpu;
  // Screening would darken what lies above 1.
  const screens = blend === 'screen' && isEncoded && canvasFormat(gpu) !== gl.RGBA16F;
  const rest = blend === 'alpha' ? gl.ONE_MINUS_SRC_ALPHA : screens ? gl.ONE_MINUS_SRC_COLOR : gl.ONE;
  gpu.state.turn(gl.BLEND, true);
  gpu.state.set(
    'blendFuncSeparate',
    gl.ONE,
    rest,
    gl.ONE,
    blend === 'add' && isEncoded ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA,
  );
}

/** The switches of output.glsl for the game's target. */
export const outputFlagsOf = ({ uiTexture }: ViewFrame, isEncoded: boolean): number =>
  (isEncoded ? 0 : LINEAR) | (uiTexture ? UNDER_UI : 0);

/** Sets the uniforms of output.glsl for the game's target, which is bound, or without a frame for a surface of ours. */
export function setOutput(gpu: Gpu, uniforms: Uniforms, frame: ViewFrame | null, isEncoded: boolean): void {
  uniforms.dither?.(frame && isEncoded ? ditherOf(redBitsOf(gpu)) : 0);
  uniforms.range?.(frame ? rangeOf(frame, redBitsOf(gpu)) : PLAIN_RANGE);
  uniforms.ui?.(frame?.uiTexture);
}

/** After light has been added to the game's linear target, which is bound: makes finite what has overflowed. */
export function clampOverflow(gpu: Gpu, frame: ViewFrame, hasGhosts: boolean): void {
  const { gl } = gpu;
  const ceiling = ceilingOf(redBitsOf(gpu));
  const area = ceiling && findOverflowArea(frame, hasGhosts);
  if (!area) return;
  gl.viewport(area[0], area[1], area[2], area[3]);
  gl.blendEquation(gl.MIN);
  gpu.use(gpu.scope.once(createCeiling)).ceiling(ceiling);
  gpu.draw();
  gl.blendEquation(gl.FUNC_ADD);
}

const toUv = /* @__PURE__ */ new Float32Array(4);
const lastUv = /* @__PURE__ */ new Float32Array(2);

/** Stretches the lower left `width` by `height` texels of a surface over the viewport. */
export function enlarge(
  gpu: Gpu,
  frame: ViewFrame,
  surface: Surface,
  width: number,
  height: number,
  isEncoded: boolean,
): void {
  const { viewport } = frame;
  for (let axis = 0; axis < 2; axis++) {
    const used = axis ? height : width;
    const whole = axis ? surface.height : surface.width;
    toUv[axis] = used / whole / viewport[2 + axis];
    toUv[2 + axis] = -viewport[axis] * toUv[axis];
    lastUv[axis] = (used - 0.5) / whole;
  }
  const uniforms = gpu.use(enlargeProgram(gpu.scope, outputFlagsOf(frame, isEncoded)));
  uniforms.reduced(surface.texture);
  uniforms.toUv(toUv);
  uniforms.lastUv(lastUv);
  setOutput(gpu, uniforms, frame, isEncoded);
  gpu.draw();
}
