import type { ViewFrame } from 'ecs-flare/internal';
import { KNOWN_LIGHT, NEEDS_FLOATS, SEARCH, SEARCH_CONSTANTS, SearchInputs } from '../../planning/highlights/search.js';
import type { HighlightSettings } from '../../planning/highlights/settings.js';
import { ViewSearch } from '../../planning/highlights/view-search.js';
import fetchGlsl from '../gpu/data-texture.glsl';
import { DataTexture } from '../gpu/data-texture.js';
import fillVertex from '../gpu/fill.vert.glsl';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import { declareConstants, declareRecord } from '../gpu/record.js';
import type { Scope } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import flashGlsl from '../resolve/flash-limit.glsl';
import { viewResults } from '../resolve/view-results.js';
import linkFragment from './link.frag.glsl';
import mergeFragment from './merge.frag.glsl';
import { Picture } from './picture.js';
import rankFragment from './rank.frag.glsl';
import recordsGlsl from './records.glsl';
import tilesFragment from './tiles.frag.glsl';
import trackFragment from './track.frag.glsl';

/** The passes in their order. */
function createPrograms(scope: Scope): Program[] {
  const records = declareRecord('Search', SEARCH) + declareRecord('KnownLight', KNOWN_LIGHT);
  const head = fetchGlsl + declareConstants(SEARCH_CONSTANTS) + records + recordsGlsl;
  const fragments = [tilesFragment, mergeFragment, linkFragment, rankFragment, flashGlsl + trackFragment];
  return fragments.map((fragment) => scope.program(fillVertex, head + fragment));
}

/** Finds one view's highlights, and writes their slots where the sprite pass reads the state of lights. */
export class SearchPass extends ViewSearch {
  readonly #programs: Program[];
  readonly #picture: Picture;
  readonly #inputs: SearchInputs<WebGLTexture>;
  /** Each pass over the tiles reads one and writes the other. */
  readonly #grids: Surface[];
  readonly #slotTargets: WebGLFramebuffer[];

  constructor(gpu: Gpu, frame: ViewFrame, settings: HighlightSettings) {
    super(gpu.scope, frame, settings);
    const scope = gpu.scope.of(frame);
    this.#programs = gpu.scope.once(createPrograms);
    this.#picture = new Picture(scope);
    this.#inputs = new SearchInputs(new DataTexture(scope));
    this.#grids = [new Surface(scope), new Surface(scope)];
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
    this.#programs.forEach((program, i, { length }) => {
      if (i < length - 1) gpu.into(this.#grids[i % 2].framebuffer, columns, rows);
      else gpu.into(this.#slotTargets[results.current], this.settings.maxCount, 2);
      const uniforms = gpu.use(program);
      uniforms.inputs(inputs);
      uniforms.colors?.(colors);
      uniforms.before?.(this.#grids[(i + 1) % 2].texture);
      uniforms.lastSlots?.(lastSlots);
      gpu.draw();
    });
  }
}
