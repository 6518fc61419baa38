import type { Reduction } from 'ecs-flare';
import { DATA_WIDTH } from '../../../planning/data-list.js';
import {
  definePointReduction,
  POINTS_PER_ACCUMULATOR,
  type PointReductionOptions,
  sumOfEmptyMap,
} from '../../../planning/methods/point-reduction.js';
import fetchGlsl from '../../gpu/data-texture.glsl';

import type { Program } from '../../gpu/program.js';
import type { Scope } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import pointVertex from '../../resolve/raw-point.vert.glsl';
import resultGlsl from '../../resolve/raw-result.glsl';
import { intoRawResults } from '../../resolve/view-results.js';
import { type GpuReduction, useOnTiles } from '../../sun-maps/reduction-pass.js';
import tileGlsl from '../../sun-maps/tile.glsl';
import pointsFragment from './points.frag.glsl';
import pointsVertex from './points.vert.glsl';
import totalFragment from './total.frag.glsl';

const createPass = (scope: Scope): { points: Program; total: Program; sums: Surface } => ({
  points: scope.program(tileGlsl + pointsVertex, pointsFragment),
  total: scope.program(fetchGlsl + pointVertex, fetchGlsl + resultGlsl + totalFragment),
  sums: new Surface(scope),
});

/**
 * Maughan's reduction, for `textureMask({ reduction })`: each texel is a point, and additive blending sums them. It
 * agrees with the default, is slower, and gives neither tint nor the centre of the visible part.
 */
export function pointReduction(options: PointReductionOptions = {}): Reduction {
  const reduction = definePointReduction(options);
  const { stride } = reduction;
  const reduce: GpuReduction['reduce'] = (gpu, maps, frame) => {
    const { gl } = gpu;
    const pass = gpu.scope.once(createPass);
    const points = (maps.mapSize / stride) ** 2;
    const perTile = Math.ceil(points / POINTS_PER_ACCUMULATOR);
    const sums = pass.sums.reserve(gl.RGBA8, DATA_WIDTH, Math.ceil((maps.count * perTile) / DATA_WIDTH));
    gpu.into(sums.framebuffer, sums.width, sums.height);
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
    const adding = useOnTiles(gpu, pass.points, maps);
    adding.stride(stride);
    adding.perTile(perTile);
    adding.targetSize([sums.width, sums.height]);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    gpu.draw(gl.POINTS, 0, maps.count * points);
    gl.disable(gl.BLEND);

    const targets = intoRawResults(gpu, frame, maps);
    const totalling = gpu.use(pass.total);
    totalling.targets(targets);
    totalling.accumulators(sums.texture);
    totalling.perTile(perTile);
    totalling.whole(sumOfEmptyMap(maps, stride));
    gpu.draw(gl.POINTS, 0, maps.count);
  };
  return Object.assign(reduction, { reduce });
}
