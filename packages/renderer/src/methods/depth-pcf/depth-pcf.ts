import { checkOptions, createScreenQueue, integerIn, intern, numberIn, type OcclusionMethod } from 'ecs-flare/internal';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Program, Scope } from '../../gpu/scope.js';
import type { ScreenMethod } from '../../renderer.js';
import pointVertex from '../../resolve/raw-point.vert.glsl';
import resultGlsl from '../../resolve/raw-result.glsl';
import { intoRawResults } from '../../resolve/view-results.js';
import depthGlsl from '../depth-mapping.glsl';
import { drawWithDepth } from '../game-depth.js';
import { viewRadius } from '../view-radius.js';
import pcfFragment from './depth-pcf.frag.glsl';

/** Options of `depthPcf`. */
export interface DepthPcfOptions {
  /** Comparisons for each light, each filtered over four texels; 1 to 1,024. Default 128. */
  taps?: number;
  /** Multiplies the radius of the light's projected disc; 0.01 to 100. Default 1. */
  range?: number;
  /** Above 0, the taps cover this radius in pixels of the target, in place of the disc. Default 0. */
  pixelRadius?: number;
}

const createPass = (scope: Scope): { program: Program; lights: DataTexture } => ({
  program: scope.program(fetchGlsl + pointVertex, fetchGlsl + resultGlsl + depthGlsl + pcfFragment),
  lights: new DataTexture(scope),
});

/**
 * Filters comparisons against the game's depth texture, for all lights in one draw and in the same frame. It needs no
 * `Occluder`. Give the view a `depthTexture`, and measure after the scene is drawn.
 */
export function depthPcf(options: DepthPcfOptions = {}): OcclusionMethod {
  checkOptions('depthPcf', options, {
    taps: integerIn(1, 1024),
    range: numberIn(0.01, 100),
    pixelRadius: numberIn(0, 4096),
  });
  const settings = [options.taps ?? 128, options.range ?? 1, options.pixelRadius ?? 0];
  const method: ScreenMethod = {
    name: 'depth-pcf',
    screenSpace: true,
    createQueue: createScreenQueue,
    onGpu: true,
    measure(gpu, frame, batch): void {
      const pass = gpu.scope.once(createPass);
      const floats = pass.lights.stage(batch.count * 3);
      for (let i = 0; i < batch.count; i++) {
        const light = batch.lights[i];
        for (let k = 0; k < 9; k++) floats[i * 12 + k + Math.floor(k / 3)] = light.disc[k];
        floats[i * 12 + 3] = viewRadius(light, frame);
      }
      const lights = pass.lights.upload(batch.count * 3);
      const targets = intoRawResults(gpu, frame, batch);
      const uniforms = gpu.use(pass.program);
      uniforms.targets(targets);
      uniforms.lights(lights);
      uniforms.projection(frame.projection);
      uniforms.viewport(frame.viewport);
      uniforms.settings(settings);
      drawWithDepth(gpu, frame, uniforms, gpu.gl.POINTS, batch.count);
    },
  };
  return intern([method.name, settings], method);
}
