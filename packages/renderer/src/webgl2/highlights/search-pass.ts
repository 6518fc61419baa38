import type { ViewFrame } from 'ecs-flare/internal';
import {
  KNOWN_LIGHT,
  NEEDS_FLOATS,
  PASS_GRIDS,
  SEARCH,
  SEARCH_CONSTANTS,
  SearchInputs,
} from '../../planning/highlights/search.js';
import type { HighlightSettings } from '../../planning/highlights/settings.js';
import { ViewSearch } from '../../planning/highlights/view-search.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareConstants, declareGlobals } from '../gpu/record.js';
import { createNearestSampler } from '../gpu/sampler.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import flashGlsl from '../resolve/flash-limit.glsl';
import { viewResults } from '../resolve/view-results.js';
import connectFragment from './connect.frag.glsl';
import labelFragment from './label.frag.glsl';
import membersGlsl from './members.glsl';
import { Picture } from './picture.js';
import rankFragment from './rank.frag.glsl';
import recordsGlsl from './records.glsl';
import sourcesFragment from './sources.frag.glsl';
import spotsFragment from './spots.frag.glsl';
import tilesFragment from './tiles.frag.glsl';
import trackFragment from './track.frag.glsl';

/** The passes in their order. */
function createPrograms(scope: Scope): Program[] {
  const records = declareGlobals('Search', SEARCH) + declareGlobals('KnownLight', KNOWN_LIGHT);
  const head = fetchGlsl + declareConstants(SEARCH_CONSTANTS) + records + recordsGlsl;
  const fragments = [
    tilesFragment,
    connectFragment,
    labelFragment,
    membersGlsl + sourcesFragment,
    membersGlsl + spotsFragment,
    rankFragment,
    flashGlsl + trackFragment,
  ];
  return fragments.map((fragment) => scope.program(fillVertex, head + fragment));
}

/** Finds one view's highlights, and writes their slots where the sprite pass reads the state of lights. */
export class SearchPass extends ViewSearch {
  readonly #programs: Program[];
  readonly #picture: Picture;
  readonly #inputs: SearchInputs<WebGLTexture>;
  /** See `PASS_GRIDS`. */
  readonly #grids: Surface[];
  readonly #slotTargets: WebGLFramebuffer[];

  constructor(gpu: Gpu, frame: ViewFrame, settings: HighlightSettings) {
    super(gpu.scope, frame, settings);
    const scope = gpu.scope.of(frame);
    this.#programs = gpu.scope.once(createPrograms);
    this.#picture = new Picture(scope);
    this.#inputs = new SearchInputs(new DataTexture(scope));
    this.#grids = [0, 1, 2].map(() => new Surface(scope));
    this.#slotTargets = viewResults(gpu, this.sprites.frame).states.map((states) => scope.framebuffer(states));
  }

  /** Searches the view's picture, which must have no flare in it yet. */
  search(gpu: Gpu, frame: ViewFrame): void {
    const isEmpty = frame.viewport[2] <= 0 || frame.viewport[3] <= 0;
    const colors = isEmpty ? null : this.#picture.read(gpu, frame);
    this.hasPicture = !!colors;
    if (!colors && !isEmpty) gpu.report(NEEDS_FLOATS);
    if (!colors) return;
    const inputs = this.#inputs.update(frame, this.settings, false);
    const { columns, rows } = this.#inputs;
    const results = viewResults(gpu, this.sprites.frame);
    const lastSlots = results.states[results.current];
    results.current ^= 1;
    for (const grid of this.#grids) grid.reserve(gpu.gl.RGBA32UI, columns, rows);
    this.#programs.forEach((program, i) => {
      const [before, earlier, written] = PASS_GRIDS[i];
      if (written !== undefined) gpu.into(this.#grids[written].framebuffer, columns, rows);
      else gpu.into(this.#slotTargets[results.current], this.settings.maxCount, 2);
      const uniforms = gpu.use(program);
      uniforms.inputs(inputs);
      uniforms.colors?.({ texture: colors, sampler: gpu.scope.once(createNearestSampler) });
      uniforms.before?.(this.#grids[before].texture);
      uniforms.earlier?.(this.#grids[earlier].texture);
      uniforms.lastSlots?.(lastSlots);
      gpu.draw();
      // The next passes need that unit, and the game draws into this texture next.
      uniforms.colors?.(null);
    });
  }
}
