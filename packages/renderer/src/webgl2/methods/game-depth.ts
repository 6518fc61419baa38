import { reject, type ViewFrame } from 'ecs-flare/internal';
import { createDepthMapping, readDepthMapping } from '../../planning/depth-mapping.js';
import type { Gpu } from '../gpu/gpu.js';
import { createNearestSampler } from '../gpu/sampler.js';
import type { Uniforms } from '../gpu/uniforms.js';

/** Draws with the current program, which includes `depth-mapping.glsl`, reading the view's depth texture. */
export function drawWithDepth(gpu: Gpu, frame: ViewFrame, uniforms: Uniforms, mode: GLenum, count: number): void {
  const texture = frame.depthTexture;
  if (!(texture instanceof WebGLTexture)) {
    reject(
      'View.depthTexture',
      texture,
      "the WebGLTexture with the scene's depth: configureView(view, { depthTexture })",
    );
  }
  const { a, b, logFar, farDepth } = readDepthMapping(gpu.scope.once(createDepthMapping), frame);
  uniforms.depths({ texture, sampler: gpu.scope.once(createNearestSampler) });
  uniforms.depthA(a);
  uniforms.depthB(b);
  uniforms.logFar(logFar);
  uniforms.farDepth(farDepth);
  uniforms.forward?.(frame.forward);
  uniforms.skyDistance(Math.min(frame.skyDistance, 1e38));
  uniforms.perspective(frame.projection[11] ? 1 : 0);
  gpu.draw(mode, 0, count);
  // The game draws into this texture next, which is an error while a program could still sample it.
  uniforms.depths(null);
}
