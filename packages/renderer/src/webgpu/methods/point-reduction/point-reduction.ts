import { layOutForShaders, type Reduction } from 'ecs-flare/internal';
import { DATA_WIDTH } from '../../../planning/data-list.js';
import {
  definePointReduction,
  POINTS_PER_ACCUMULATOR,
  type PointReductionOptions,
  sumOfEmptyMap,
} from '../../../planning/methods/point-reduction.js';
import { BLACK } from '../../gpu/gpu.js';
import { blendOf } from '../../gpu/pipeline.js';
import { declareSettings } from '../../gpu/record.js';
import type { Scope } from '../../gpu/scope.js';
import { Surface } from '../../gpu/surface.js';
import { drawRawResults, rawPipeline } from '../../resolve/view-results.js';
import { atlasOf } from '../../sun-maps/atlas.js';
import { type GpuReduction, TILES, tilesOf } from '../../sun-maps/reduction-pass.js';
import tileWgsl from '../../sun-maps/tile.wgsl';
import pointsWgsl from './points.wgsl';
import totalWgsl from './total.wgsl';

/** The texels between points, a tile's accumulators, the sum of an empty map, and the accumulators' texture. */
const SETTINGS = /* @__PURE__ */ layOutForShaders({ ...TILES.widths, spacing: 1, perTile: 1, whole: 1, targetSize: 2 });

const createSums = (scope: Scope): Surface => new Surface(scope, 'rgba8unorm');

/** Maughan's reduction, for `textureMask({ reduction })`: each texel is a point, and additive blending sums them. */
export function pointReduction(options: PointReductionOptions = {}): Reduction {
  const reduction = definePointReduction(options);
  const { stride } = reduction;
  const encode: GpuReduction['encode'] = (gpu, maps, frame) => {
    const points = (maps.mapSize / stride) ** 2;
    const perTile = Math.ceil(points / POINTS_PER_ACCUMULATOR);
    const sums = gpu.scope.once(createSums).reserve(DATA_WIDTH, Math.ceil((maps.count * perTile) / DATA_WIDTH));
    const setUp = (): void =>
      gpu.set(SETTINGS, {
        ...tilesOf(gpu, maps),
        spacing: stride,
        perTile,
        whole: sumOfEmptyMap(maps, stride),
        targetSize: [sums.width, sums.height],
      });
    const adding = gpu.pipeline('add points', () => ({
      code: declareSettings(SETTINGS) + tileWgsl + pointsWgsl,
      bindings: ['color', 'sampler'],
      targets: [{ format: sums.format, blend: blendOf('one', 'one') }],
      topology: 'point-list',
    }));
    const pass = gpu.into([sums.view], sums.width, sums.height, BLACK);
    setUp();
    gpu.use(pass, adding, atlasOf(gpu, maps).surface.view, gpu.smooth);
    gpu.draw(pass, maps.count * points);
    pass.end();
    const totalling = gpu.pipeline('total points', () => rawPipeline(declareSettings(SETTINGS) + totalWgsl, ['data']));
    drawRawResults(gpu, frame, maps, setUp, totalling, sums.view);
  };
  return Object.assign(reduction, { encode });
}
