import { CUBE_FACES } from 'ecs-flare/internal/panorama';
import type { PanoramaRead } from '../../planning/device.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import type { Scope } from '../gpu/scope.js';
import fragment from './read-panorama.frag.glsl';

const createFlatProgram = (scope: Scope): Program => scope.program(fillVertex, fragment);
const createCubeProgram = (scope: Scope): Program => scope.program(fillVertex, fragment, '#define CUBE\n');

/** Draws a band of a panorama into the bound framebuffer. */
export function drawPanorama(gpu: Gpu, { texture, width, band, face, region, repeats, encoding }: PanoramaRead): void {
  const { gl } = gpu;
  const uniforms = gpu.use(gpu.scope.once(face < 0 ? createFlatProgram : createCubeProgram));
  uniforms.region(region);
  uniforms.area([width, band.wholeHeight, band.firstRow]);
  uniforms.decoding([encoding === 'linear' ? 1 : 2.2, +(encoding === 'rgbd')]);
  if (face < 0) {
    uniforms.repeats(repeats);
    uniforms.picture(texture);
    gpu.draw();
    return;
  }
  uniforms.face(CUBE_FACES[face].flat());
  // No other pass binds a cube map, so the device does not put that binding back.
  gl.activeTexture(gl.TEXTURE0);
  const bound = gl.getParameter(gl.TEXTURE_BINDING_CUBE_MAP);
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, texture);
  gpu.draw();
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, bound);
}
