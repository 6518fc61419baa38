import { layOutForShaders, type Reduction, type SunMaps, type ViewFrame } from 'ecs-flare/internal';
import fillWgsl from '../gpu/fill.wgsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { declareSettings } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { drawRawResults, rawPipeline } from '../resolve/view-results.js';
import { atlasOf } from './atlas.js';
import rowsWgsl from './sum-rows.wgsl';
import sumWgsl from './sum-tile.wgsl';
import tileWgsl from './tile.wgsl';

/** A reduction that this renderer can run in place of its own. */
export interface GpuReduction extends Reduction {
  encode(gpu: Gpu, maps: SunMaps, frame: ViewFrame): void;
}

/** The settings of `tile.wgsl`. */
export const TILES = /* @__PURE__ */ layOutForShaders({ size: 1, rows: 1, square: 1 });

/** Their values for a batch. */
export const tilesOf = (gpu: Gpu, maps: SunMaps): Record<keyof typeof TILES.widths, number> => ({
  size: maps.mapSize,
  rows: atlasOf(gpu, maps).rows,
  square: +(maps.sampling === 'square'),
});

const createRowSums = (scope: Scope): Surface => new Surface(scope, 'rgba32uint');

/** The pipelines of the two steps. */
export const reductionPipelines = (gpu: Gpu): Pipeline[] => [
  gpu.pipeline('sum rows', () => ({
    code: declareSettings(TILES) + fillWgsl + tileWgsl + rowsWgsl,
    bindings: ['color'],
    targets: [{ format: 'rgba32uint' }],
  })),
  gpu.pipeline('sum tiles', () => rawPipeline(declareSettings(TILES) + tileWgsl + sumWgsl, ['uint'])),
];

/** Sums each sun map of a batch to one texel, in two draws. */
export function reduceSunMaps(gpu: Gpu, maps: SunMaps, frame: ViewFrame): void {
  if (maps.reduction) {
    (maps.reduction as GpuReduction).encode(gpu, maps, frame);
    return;
  }
  const { rows, columns, surface } = atlasOf(gpu, maps);
  const [sumRows, sumTiles] = reductionPipelines(gpu);
  const rowSums = gpu.scope.once(createRowSums).reserve(columns, rows * maps.mapSize);
  const pass = gpu.into([rowSums.view], columns, rows * maps.mapSize);
  gpu.set(TILES, tilesOf(gpu, maps));
  gpu.use(pass, sumRows, surface.view);
  gpu.draw(pass);
  pass.end();
  drawRawResults(gpu, frame, maps, () => gpu.set(TILES, tilesOf(gpu, maps)), sumTiles, rowSums.view);
}
