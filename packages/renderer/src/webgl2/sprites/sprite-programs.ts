import { MASKED } from 'ecs-flare/internal';
import { declareSpriteRecords, SPRITE_CONSTANTS } from '../../planning/sprite-lists.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Program } from '../gpu/program.js';
import { declareConstants, declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import stateGlsl from '../resolve/light-state.glsl';
import cantGlsl from './cant.glsl';
import ceilingFragment from './ceiling.frag.glsl';
import enlargeFragment from './enlarge.frag.glsl';
import outputGlsl from './output.glsl';
import placeGlsl from './place-sprite.glsl';
import spriteFragment from './sprite.frag.glsl';
import spriteVertex from './sprite.vert.glsl';

/** The sprite shader's switches by bit: a flare's traits, then how it is drawn. */
const FLAGS = ['MASKED', 'MANAGED', 'UNMANAGED', 'HAS_CURVES', 'POINTS', 'ALPHA', 'LINEAR', 'UNDER_UI'];

/** The bits of the last four. */
export const POINTS = 16;
export const ALPHA = 32;
export const LINEAR = 64;
export const UNDER_UI = 128;

/** By flags. */
const createPrograms = (): Program[] => [];
const createEnlargers = (): Program[] => [];

const definesOf = (flags: number): string =>
  FLAGS.map((name, bit) => `#define ${name} ${(flags >> bit) & 1}\n`).join('');

/** The program that stretches a reduced picture over the viewport. Of the flags, `LINEAR` and `UNDER_UI` count. */
export function enlargeProgram(scope: Scope, wanted = 0): Program {
  const programs = scope.once(createEnlargers);
  const flags = wanted & (LINEAR | UNDER_UI);
  programs[flags] ??= scope.program(fillVertex, outputGlsl + enlargeFragment, definesOf(flags));
  return programs[flags];
}

/** The program of `clampOverflow`. */
export const createCeiling = (scope: Scope): Program => scope.program(fillVertex, ceilingFragment);

function link(scope: Scope, flags: number): Program {
  const declarations = declareConstants(SPRITE_CONSTANTS) + declareSpriteRecords(declareRecord).join('');
  return scope.program(
    fetchGlsl + declarations + stateGlsl + cantGlsl + placeGlsl + spriteVertex,
    outputGlsl + spriteFragment,
    definesOf(flags),
  );
}

/** The sprite program with some switches, which starts to link when it is first asked for. */
export function spriteProgram(scope: Scope, wanted: number): Program {
  const programs = scope.once(createPrograms);
  // No point has a mask.
  const flags = wanted & POINTS ? wanted & ~MASKED : wanted;
  programs[flags] ??= link(scope, flags);
  return programs[flags];
}
