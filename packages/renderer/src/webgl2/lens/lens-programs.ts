import { COATING_INDEX, CURVE_STEP, CURVE_STEPS, EDGE_REACH } from 'ecs-flare/internal';
import { GRID_MARGIN, LENS_GHOST, LENS_JOB, LENS_SURFACE, MESHES_ACROSS } from '../../planning/lens/records.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Program } from '../gpu/program.js';
import { declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import stateGlsl from '../resolve/light-state.glsl';
import outputGlsl from '../sprites/output.glsl';
import blendInFragment from './blend-in.frag.glsl';
import ghostFragment from './ghost.frag.glsl';
import ghostVertex from './ghost.vert.glsl';
import rayGlsl from './ray.glsl';
import smoothFragment from './smooth.frag.glsl';
import traceFragment from './trace.frag.glsl';

/** Starts to link the programs: rays, then meshes into the ghosts' picture, which is smoothed and blended into the target. */
export function createLensPrograms(scope: Scope): Record<'trace' | 'ghosts' | 'smooth' | 'blendIn', Program> {
  const constants = { COATING_INDEX, CURVE_STEPS, EDGE_REACH, GRID_MARGIN, MESHES_ACROSS };
  const job = [
    ...Object.entries(constants).map(([name, value]) => `const float ${name} = float(${value});`),
    ...Object.entries(LENS_JOB.widths).map(
      ([name, width]) => `uniform ${width > 1 ? `vec${width}` : 'float'} ${name};`,
    ),
  ].join('');
  const rays = job + fetchGlsl + declareRecord('LensGhost', LENS_GHOST) + rayGlsl;
  return {
    trace: scope.program(fillVertex, rays + declareRecord('LensSurface', LENS_SURFACE) + traceFragment),
    ghosts: scope.program(rays + declareRecord('CurveStep', CURVE_STEP) + stateGlsl + ghostVertex, job + ghostFragment),
    smooth: scope.program(fillVertex, smoothFragment),
    blendIn: scope.program(fillVertex, outputGlsl + blendInFragment, '#define POINTS 0\n'),
  };
}
