import { checkOptions, isBoolean, type Reduction, type SunMaps } from 'ecs-flare/internal';
import fetchGlsl from '../../gpu/data-texture.glsl';
import { DATA_WIDTH } from '../../gpu/data-texture.js';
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

/** Options of `pointReduction`. */
export interface PointReductionOptions {
  /** Lets each point average four texels, for a quarter of the points. Default false. */
  bilinear?: boolean;
}

const POINTS_PER_ACCUMULATOR = 64;

/** By stride. */
const made: Reduction[] = [];

const createPass = (scope: Scope): { points: Program; total: Program; sums: Surface } => ({
  points: scope.program(tileGlsl + pointsVertex, pointsFragment),
  total: scope.program(fetchGlsl + pointVertex, fetchGlsl + resultGlsl + totalFragment),
  sums: new Surface(scope),
});

/** What the points of an empty map add up to. A point is worth 252, so that a quarter of it is a whole number. */
function sumOfEmptyMap({ mapSize, sampling }: SunMaps, stride: number): number {
  const half = mapSize / 2;
  let texels = 0;
  for (let y = 0.5 - half; y < half; y++) {
    for (let x = 0.5 - half; x < half; x++) if (sampling === 'square' || x * x + y * y < half * half) texels++;
  }
  return (texels * 252) / stride ** 2;
}

/**
 * Maughan's reduction, for `textureMask({ reduction })`: each texel is a point, and additive blending sums them. It
 * agrees with the default, is slower, and gives neither tint nor the centre of the visible part.
 */
export function pointReduction(options: PointReductionOptions = {}): Reduction {
  checkOptions('pointReduction', options, { bilinear: isBoolean });
  const stride = options.bilinear ? 2 : 1;
  const reduction: GpuReduction = {
    name: options.bilinear ? 'points-bilinear' : 'points',
    reduce(gpu, maps, frame): void {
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
    },
  };
  made[stride] ??= reduction;
  return made[stride];
}
