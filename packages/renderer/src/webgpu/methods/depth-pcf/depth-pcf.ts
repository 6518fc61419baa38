import type { OcclusionMethod } from 'ecs-flare';
import { BODY, DISC, layOutForShaders } from 'ecs-flare/internal';
import { type DepthPcfOptions, defineDepthPcf, listDiscs } from '../../../planning/methods/depth-pcf.js';
import { DataTexture } from '../../gpu/data-texture.js';
import { declareConstants, declareRecord, declareSettings } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import type { Encode } from '../../renderer.js';
import { drawRawResults, rawPipeline } from '../../resolve/view-results.js';
import { DEPTH_FIELDS, readGameDepth } from '../game-depth.js';
import pcfWgsl from './depth-pcf.wgsl';

/** The columns of the projection come first. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({
  projectX: 4,
  projectY: 4,
  projectZ: 4,
  projectW: 4,
  viewport: 4,
  forward: 1,
  taps: 1,
  range: 1,
  pixelRadius: 1,
  ...DEPTH_FIELDS,
});

const createDiscs = (scope: Scope): DataTexture => new DataTexture(scope);

/**
 * Filters comparisons against the game's depth texture, multisampled or not, for all lights in one draw and in the same
 * frame. It needs no `Occluder`. Give the view a `depthTexture`, and measure after the scene is submitted.
 */
export function depthPcf(options: DepthPcfOptions = {}): OcclusionMethod {
  const method = defineDepthPcf(options);
  const encode: Encode = (gpu, frame, batch, target) => {
    const { projection, viewport, forward } = frame;
    const depth = readGameDepth(frame, target);
    const discs = listDiscs(gpu.scope.of(method).once(createDiscs), frame, batch);
    const pipeline = gpu.pipeline(`depth pcf, ${depth.binding}`, () =>
      rawPipeline(
        declareSettings(SETTINGS) +
          declareConstants({ BALL: BODY.ball, BOX: BODY.box }) +
          declareRecord('Disc', DISC) +
          depth.code +
          pcfWgsl,
        ['data', depth.binding],
      ),
    );
    const setUp = (): void =>
      gpu.set(SETTINGS, { projectX: projection, viewport, forward, ...method.settings, ...depth.settings });
    drawRawResults(gpu, frame, batch, setUp, pipeline, discs.view, depth.view);
  };
  return Object.assign(method, { encode });
}
