import { reject, type ViewFrame } from 'ecs-flare/internal';
import { createDepthMapping, type DepthMapping, readDepthMapping } from '../../planning/depth-mapping.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import type { Uniforms } from '../gpu/uniforms.js';

function createReader(scope: Scope): { sampler: WebGLSampler; mapping: DepthMapping } {
  const { gl } = scope;
  // With its own sampler, the game's filter and compare mode on the texture do not matter.
  const sampler = scope.own(gl.createSampler(), gl.deleteSampler);
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return { sampler, mapping: createDepthMapping() };
}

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
  const { sampler, mapping } = gpu.scope.once(createReader);
  const { a, b, logFar, farDepth } = readDepthMapping(mapping, frame);
  uniforms.depths({ texture, sampler });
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
