// The methods that read the frame, each for both back ends, since three picks one as it starts.
import type { OcclusionMethod, Reduction } from 'ecs-flare';
import type { DepthPcfOptions } from '../planning/methods/depth-pcf.js';
import type { OcclusionQueryOptions } from '../planning/methods/occlusion-query.js';
import type { PointReductionOptions } from '../planning/methods/point-reduction.js';
import type { ReadbackOptions } from '../planning/methods/readback.js';
import { depthPcf as depthPcfOnWebGL2 } from '../webgl2/methods/depth-pcf/depth-pcf.js';
import { occlusionQuery as occlusionQueryOnWebGL2 } from '../webgl2/methods/occlusion-query/occlusion-query.js';
import { pointReduction as pointReductionOnWebGL2 } from '../webgl2/methods/point-reduction/point-reduction.js';
import { readbackAsync as readbackAsyncOnWebGL2 } from '../webgl2/methods/readback/readback.js';
import { depthPcf as depthPcfOnWebGPU } from '../webgpu/methods/depth-pcf/depth-pcf.js';
import { occlusionQuery as occlusionQueryOnWebGPU } from '../webgpu/methods/occlusion-query/occlusion-query.js';
import { pointReduction as pointReductionOnWebGPU } from '../webgpu/methods/point-reduction/point-reduction.js';
import { readbackAsync as readbackAsyncOnWebGPU } from '../webgpu/methods/readback/readback.js';

/** `depthPcf` for both back ends. */
export function depthPcf(options: DepthPcfOptions = {}): OcclusionMethod {
  depthPcfOnWebGL2(options);
  return depthPcfOnWebGPU(options);
}

/** `occlusionQuery` for both back ends. */
export function occlusionQuery(options: OcclusionQueryOptions = {}): OcclusionMethod {
  occlusionQueryOnWebGL2(options);
  return occlusionQueryOnWebGPU(options);
}

/** `readbackAsync` for both back ends. */
export function readbackAsync(options: ReadbackOptions = {}): OcclusionMethod {
  readbackAsyncOnWebGL2(options);
  return readbackAsyncOnWebGPU(options);
}

/** `pointReduction` for both back ends. */
export function pointReduction(options: PointReductionOptions = {}): Reduction {
  pointReductionOnWebGL2(options);
  return pointReductionOnWebGPU(options);
}
