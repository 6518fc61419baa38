import type { OcclusionMethod } from 'ecs-flare/device';
import { checkOptions, grow, integerIn, intern, numberIn, reject } from 'ecs-flare/internal';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Program, Scope } from '../../gpu/scope.js';
import type { ScreenMethod } from '../../renderer.js';
import pointVertex from '../../resolve/raw-point.vert.glsl';
import resultGlsl from '../../resolve/raw-result.glsl';
import { createViewResults, intoRawResults } from '../../resolve/view-results.js';
import { createDepthMapping, type DepthMapping, readDepthMapping } from '../depth-mapping.js';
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

interface PcfPass {
  program: Program;
  lights: DataTexture;
  floats: Float32Array;
  sampler: WebGLSampler;
  mapping: DepthMapping;
}

function createPass(scope: Scope): PcfPass {
  const { gl } = scope;
  // With its own sampler, the game's filter and compare mode on the texture do not matter.
  const sampler = scope.own(gl.createSampler(), gl.deleteSampler);
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  const program = scope.program(fetchGlsl + pointVertex, fetchGlsl + resultGlsl + pcfFragment);
  return {
    program,
    lights: new DataTexture(scope),
    floats: new Float32Array(),
    sampler,
    mapping: createDepthMapping(),
  };
}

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
    onGpu: true,
    measure(gpu, frame, batch): void {
      const { gl } = gpu;
      const { depthTexture, viewport } = frame;
      if (!(depthTexture instanceof WebGLTexture)) {
        const fix = "the WebGLTexture with the scene's depth, for depth-pcf: configureView(view, { depthTexture })";
        reject('View.depthTexture', depthTexture, fix);
      }
      const pass = gpu.scope.once(createPass);
      pass.floats = grow(pass.floats, batch.count * 12);
      for (let i = 0; i < batch.count; i++) {
        const light = batch.lights[i];
        for (let k = 0; k < 9; k++) pass.floats[i * 12 + k + Math.floor(k / 3)] = light.disc[k];
        pass.floats[i * 12 + 3] = viewRadius(light, frame);
      }
      const { a, b, logFar, forward, farDepth } = readDepthMapping(pass.mapping, frame);
      const lights = pass.lights.upload(pass.floats, batch.count * 3);
      const targets = intoRawResults(gpu, gpu.scope.of(frame).once(createViewResults), batch);
      const uniforms = gpu.use(pass.program);
      uniforms.targets(targets);
      uniforms.lights(lights);
      uniforms.depths({ texture: depthTexture, sampler: pass.sampler });
      uniforms.projection(frame.projection);
      uniforms.viewport(viewport);
      uniforms.mapping([a, b, logFar, forward]);
      uniforms.sky([farDepth, Math.min(frame.skyDistance, 1e38)]);
      uniforms.settings(settings);
      gpu.draw(gl.POINTS, 0, batch.count);
      // The game draws into this texture next, which is an error while a program could still sample it.
      uniforms.depths(null);
    },
  };
  return intern([method.name, settings], method);
}
