import type { OcclusionMethod } from 'ecs-flare';
import { BODY, DISC } from 'ecs-flare/internal';
import { type DepthPcfOptions, defineDepthPcf, listDiscs } from '../../../planning/methods/depth-pcf.js';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DataTexture } from '../../gpu/data-texture.js';
import type { Program } from '../../gpu/program.js';
import { declareConstants, declareGlobals } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import type { Measure } from '../../renderer.js';
import pointVertex from '../../resolve/raw-point.vert.glsl';
import resultGlsl from '../../resolve/raw-result.glsl';
import { intoRawResults } from '../../resolve/view-results.js';
import depthGlsl from '../depth-mapping.glsl';
import { drawWithDepth } from '../game-depth.js';
import pcfFragment from './depth-pcf.frag.glsl';

const createPass = (scope: Scope): { program: Program; lights: DataTexture } => ({
  program: scope.program(
    fetchGlsl + pointVertex,
    fetchGlsl +
      declareConstants({ BALL: BODY.ball, BOX: BODY.box }) +
      declareGlobals('Disc', DISC) +
      resultGlsl +
      depthGlsl +
      pcfFragment,
  ),
  lights: new DataTexture(scope),
});

/**
 * Filters comparisons against the game's depth texture, for all lights in one draw and in the same frame. It needs no
 * `Occluder`. Give the view a `depthTexture`, and measure after the scene is drawn.
 */
export function depthPcf(options: DepthPcfOptions = {}): OcclusionMethod {
  const method = defineDepthPcf(options);
  const { settings } = method;
  const measure: Measure = (gpu, frame, batch) => {
    const pass = gpu.scope.once(createPass);
    const lights = listDiscs(pass.lights, frame, batch);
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
  };
  return Object.assign(method, { measure });
}
