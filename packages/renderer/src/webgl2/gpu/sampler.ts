import type { Scope } from './scope.js';

/** A sampler for the game's textures, with which their own filters and compare mode do not matter. */
export function createNearestSampler(scope: Scope): WebGLSampler {
  const { gl } = scope;
  const sampler = scope.own(gl.createSampler(), gl.deleteSampler);
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return sampler;
}
