import type { SpriteList, ViewFrame } from 'ecs-flare/internal';
import { DITHER } from '../../planning/sprite-lists.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Surface } from '../gpu/surface.js';
import { canvasFormat } from '../gpu/target.js';
import { createEnlarge } from './sprite-programs.js';

/** Turns on one of the format's blends, for a target that holds encoded light or linear. */
export function setBlend(gpu: Gpu, blend: SpriteList['blend'], isEncoded: boolean): void {
  const { gl } = gpu;
  // Screening would darken what lies above 1.
  const screens = blend === 'screen' && isEncoded && canvasFormat(gpu) !== gl.RGBA16F;
  const rest = blend === 'alpha' ? gl.ONE_MINUS_SRC_ALPHA : screens ? gl.ONE_MINUS_SRC_COLOR : gl.ONE;
  gl.enable(gl.BLEND);
  gl.blendFuncSeparate(gl.ONE, rest, gl.ONE, blend === 'add' && isEncoded ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA);
}

const toUv = /* @__PURE__ */ new Float32Array(4);
const lastUv = /* @__PURE__ */ new Float32Array(2);

/** Stretches the lower left `width` by `height` texels of a surface over the viewport. */
export function enlarge(
  gpu: Gpu,
  { viewport }: ViewFrame,
  surface: Surface,
  width: number,
  height: number,
  dithers: boolean,
): void {
  for (let axis = 0; axis < 2; axis++) {
    const used = axis ? height : width;
    const whole = axis ? surface.height : surface.width;
    toUv[axis] = used / whole / viewport[2 + axis];
    toUv[2 + axis] = -viewport[axis] * toUv[axis];
    lastUv[axis] = (used - 0.5) / whole;
  }
  const uniforms = gpu.use(gpu.scope.once(createEnlarge));
  uniforms.reduced(surface.texture);
  uniforms.toUv(toUv);
  uniforms.lastUv(lastUv);
  uniforms.dither(dithers ? DITHER : 0);
  gpu.draw();
}
