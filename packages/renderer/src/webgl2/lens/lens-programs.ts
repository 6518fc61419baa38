import { COATING_INDEX, CURVE_STEP, CURVE_STEPS, EDGE_REACH } from 'ecs-flare/internal';
import { GRID_MARGIN, LENS_GHOST, LENS_JOB, LENS_SURFACE, MESHES_ACROSS } from '../../planning/lens/records.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Program } from '../gpu/program.js';
import { declareGlobals, declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import stateGlsl from '../resolve/light-state.glsl';
import cantGlsl from '../sprites/cant.glsl';
import ghostFragment from './ghost.frag.glsl';
import ghostVertex from './ghost.vert.glsl';
import rayGlsl from './ray.glsl';
import smoothFragment from './smooth.frag.glsl';
import traceFragment from './trace.frag.glsl';

/** Starts to link the programs: rays, then meshes into the ghosts' picture, which is then smoothed. */
export function createLensPrograms(scope: Scope): Record<'trace' | 'ghosts' | 'smooth', Program> {
  const constants = { COATING_INDEX, CURVE_STEPS, EDGE_REACH, GRID_MARGIN, MESHES_ACROSS };
  const job = [
    ...Object.entries(constants).map(([name, value]) => `const float ${name} = float(${value});`),
    `uniform vec4 job[${LENS_JOB.stride / 4}];\n`,
    ...Object.entries(LENS_JOB.widths).map(([name, width]) => {
      const start = LENS_JOB[name as keyof typeof LENS_JOB.widths];
      return `#define ${name} job[${start >> 2}].${'xyzw'.slice(start & 3, (start & 3) + width)}\n`;
    }),
  ].join('');
  const rays = job + fetchGlsl + declareGlobals('Ghost', LENS_GHOST) + rayGlsl;
  return {
    trace: scope.program(fillVertex, rays + declareGlobals('Surface', LENS_SURFACE) + traceFragment),
    ghosts: scope.program(
      rays + declareRecord('CurveStep', CURVE_STEP) + stateGlsl + cantGlsl + ghostVertex,
      job + ghostFragment,
    ),
    smooth: scope.program(fillVertex, smoothFragment),
  };
}
