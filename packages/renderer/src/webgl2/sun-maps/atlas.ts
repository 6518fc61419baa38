import type { SunMaps } from 'ecs-flare/internal';
import type { Tiles } from '../../planning/tiles.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';

/** One method's sun maps. */
export interface Atlas extends Tiles {
  surface: Surface;
}

const createAtlas = (scope: Scope): Atlas => ({ surface: new Surface(scope), rows: 0, columns: 0, holds: null });

/** The atlas of a batch's method. */
export const atlasOf = (gpu: Gpu, maps: SunMaps): Atlas => gpu.scope.of(maps.method).once(createAtlas);
