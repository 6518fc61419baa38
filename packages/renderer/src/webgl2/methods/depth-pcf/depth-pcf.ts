import {
  assignOptions,
  checkOptions,
  createScreenQueue,
  DISC,
  integerIn,
  internMethod,
  layOutForShaders,
  numberIn,
  type OcclusionMethod,
} from 'ecs-flare/internal';
import { viewRadius } from '../../../planning/view-radius.js';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Program } from '../../gpu/program.js';
import { declareRecord } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import type { ScreenMethod } from '../../renderer.js';
import pointVertex from '../../resolve/raw-point.vert.glsl';
import resultGlsl from '../../resolve/raw-result.glsl';
import { intoRawResults } from '../../resolve/view-results.js';
import depthGlsl from '../depth-mapping.glsl';
import { drawWithDepth } from '../game-depth.js';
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

const DEFAULTS = { taps: 128, range: 1, pixelRadius: 0 };

/** A light's disc, then a lamp's radius in view space, or 0. */
const SIZED_DISC = /* @__PURE__ */ layOutForShaders({ ...DISC.widths, radius: 1 });

const createPass = (scope: Scope): { program: Program; lights: DataTexture } => ({
  program: scope.program(
    fetchGlsl + pointVertex,
    fetchGlsl + declareRecord('Disc', SIZED_DISC) + resultGlsl + depthGlsl + pcfFragment,
  ),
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
  const settings = { ...DEFAULTS };
  assignOptions(settings, options);
  const method: ScreenMethod = {
    name: 'depth-pcf',
    screenSpace: true,
    createQueue: () => createScreenQueue(method),
    onGpu: true,
    needsDepthTexture: true,
    measure(gpu, frame, batch): void {
      const pass = gpu.scope.once(createPass);
      const texels = (batch.count * SIZED_DISC.stride) / 4;
      const floats = pass.lights.stage(texels);
      for (let i = 0; i < batch.count; i++) {
        const light = batch.lights[i];
        floats.set(light.disc, i * SIZED_DISC.stride);
        floats[i * SIZED_DISC.stride + SIZED_DISC.radius] = viewRadius(light, frame);
      }
      const lights = pass.lights.upload(texels);
      const targets = intoRawResults(gpu, frame, batch);
      const uniforms = gpu.use(pass.program);
      uniforms.targets(targets);
      uniforms.lights(lights);
      uniforms.projection(frame.projection);
      uniforms.viewport(frame.viewport);
      uniforms.taps(settings.taps);
      uniforms.range(settings.range);
      uniforms.pixelRadius(settings.pixelRadius);
      drawWithDepth(gpu, frame, uniforms, gpu.gl.POINTS, batch.count);
    },
  };
  return internMethod(method, settings, DEFAULTS);
}
