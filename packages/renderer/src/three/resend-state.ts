import {
  AdditiveBlending,
  AlwaysDepth,
  LessEqualDepth,
  NoBlending,
  NormalBlending,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { Gpu } from '../webgl2/gpu/gpu.js';

/**
 * Makes three's cache true again for the state that cannot be read back cheaply. Of two different values in a row,
 * three is sure to send the second. Its `resetState` would do, but that also drops the render target, the clear colour
 * and reversed depth.
 */
export function resendState(
  renderer: WebGLRenderer,
  { gl, state: list }: Gpu,
  scissor: ArrayLike<number> | null,
): void {
  const { state } = renderer;
  const { color, depth, stencil } = state.buffers;
  for (const blending of [AdditiveBlending, NormalBlending, NoBlending]) state.setBlending(blending);
  for (const mask of [false, true]) {
    color.setMask(mask);
    depth.setMask(mask);
  }
  state.setFlipSided(true);
  state.setFlipSided(false);
  stencil.setMask(0);
  stencil.setMask(0xffffffff);
  depth.setFunc(AlwaysDepth);
  depth.setFunc(LessEqualDepth);
  if (!scissor) {
    const target = renderer.getRenderTarget();
    const box = new Vector4();
    state.scissor(box);
    state.scissor(target ? target.scissor : renderer.getScissor(box).multiplyScalar(renderer.getPixelRatio()).floor());
  }
  // The three settings that WebGL adds to OpenGL's were put back already. We left the others at their defaults.
  const { pixelStorei } = state as { pixelStorei?: (name: GLenum, value: number) => void };
  for (const { name, value } of list.pixelStore) if (name < gl.UNPACK_FLIP_Y_WEBGL) pixelStorei?.(name, value);
}
