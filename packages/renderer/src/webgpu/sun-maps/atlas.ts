import type { SunMaps } from 'ecs-flare/internal';
import type { Tiles } from '../../planning/tiles.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';

/** The colour target of a pipeline that draws an occluder: what it writes multiplies the light. There is no depth buffer. */
export const occluderTarget: Readonly<GPUColorTargetState> = {
  format: 'rgba8unorm',
  blend: { color: { srcFactor: 'zero', dstFactor: 'src' }, alpha: { srcFactor: 'zero', dstFactor: 'one' } },
};

/** One method's sun maps. Its rows run from the top, as a game that draws into it expects. */
export interface Atlas extends Tiles {
  surface: Surface;
}

const createAtlas = (scope: Scope): Atlas => ({
  surface: new Surface(scope, occluderTarget.format),
  rows: 0,
  columns: 0,
  holds: null,
});

/** The atlas of a batch's method. */
export const atlasOf = (gpu: Gpu, maps: SunMaps): Atlas => gpu.scope.of(maps.method).once(createAtlas);
