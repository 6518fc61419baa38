import { reject, type ViewFrame } from 'ecs-flare/internal';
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
import { DataTexture } from '../gpu/data-texture.js';
import fillWgsl from '../gpu/fill.wgsl';
import { BLACK, type Gpu } from '../gpu/gpu.js';
import { Picture } from '../gpu/picture.js';
import type { Pipeline } from '../gpu/pipeline.js';
import { declareConstants, declareRecords } from '../gpu/record.js';
import type { Texture } from '../gpu/scope.js';
import { Surface } from '../gpu/surface.js';
import { type Attachment, redBitsOf } from '../gpu/target.js';
import flashWgsl from '../resolve/flash-limit.wgsl';
import { viewResults } from '../resolve/view-results.js';
import connectWgsl from './connect.wgsl';
import labelWgsl from './label.wgsl';
import membersWgsl from './members.wgsl';
import rankWgsl from './rank.wgsl';
import recordsWgsl from './records.wgsl';
import sourcesWgsl from './sources.wgsl';
import spotsWgsl from './spots.wgsl';
import tilesWgsl from './tiles.wgsl';
import trackWgsl from './track.wgsl';

/** The passes in their order. */
function pipelinesOf(gpu: Gpu): Pipeline[] {
  const head = declareConstants(SEARCH_CONSTANTS) + declareRecords({ Search: SEARCH, KnownLight: KNOWN_LIGHT });
  const passes = [
    tilesWgsl,
    connectWgsl,
    labelWgsl,
    membersWgsl + sourcesWgsl,
    membersWgsl + spotsWgsl,
    rankWgsl,
    flashWgsl + trackWgsl,
  ];
  return passes.map((code, i) =>
    gpu.pipeline(`highlights ${i + 1}`, () => ({
      code: head + fillWgsl + recordsWgsl + code,
      bindings: ['data', 'uint', 'uint', 'uint', 'data'],
      targets: [{ format: 'rgba32uint' }],
    })),
  );
}

/** Finds one view's highlights, and writes their slots where the sprite pass reads the state of lights. */
export class SearchPass extends ViewSearch {
  readonly #pipelines: Pipeline[];
  readonly #picture: Picture;
  readonly #inputs: SearchInputs<Texture>;
  /** See `PASS_GRIDS`. */
  readonly #grids: Surface[];

  constructor(gpu: Gpu, frame: ViewFrame, settings: HighlightSettings) {
    super(gpu.scope, frame, settings);
    const scope = gpu.scope.of(frame);
    this.#pipelines = pipelinesOf(gpu);
    this.#picture = new Picture(scope);
    this.#inputs = new SearchInputs(new DataTexture(scope));
    this.#grids = [0, 1, 2].map(() => new Surface(scope, 'rgba32uint'));
  }

  /** Searches the view's picture, which must have no flare in it yet. */
  search(gpu: Gpu, frame: ViewFrame, target: Attachment): void {
    const given = frame.colorTexture as GPUTexture | null;
    if (given && !given.createView) reject('View.colorTexture', given, 'a GPUTexture');
    const isFloat = redBitsOf((given ?? target).format) > 8;
    if (!isFloat) gpu.report(NEEDS_FLOATS);
    this.hasPicture = isFloat && frame.viewport[2] > 0 && frame.viewport[3] > 0;
    if (!this.hasPicture) return;
    const colors = this.#picture.read(gpu, given ? { picture: given } : target, 'highlights()', 'colorTexture');
    const inputs = this.#inputs.update(frame, this.settings, !target.flipY).view;
    const { columns, rows } = this.#inputs;
    const results = viewResults(gpu, this.sprites.frame);
    const lastSlots = results.states[results.current].view;
    results.current ^= 1;
    for (const grid of this.#grids) grid.reserve(columns, rows);
    this.#pipelines.forEach((pipeline, i) => {
      const [before, earlier, written] = PASS_GRIDS[i];
      const pass =
        written !== undefined
          ? gpu.into([this.#grids[written].view], columns, rows, BLACK)
          : gpu.into([results.states[results.current].view], this.settings.maxCount, 2, BLACK);
      gpu.use(pass, pipeline, inputs, this.#grids[before].view, this.#grids[earlier].view, lastSlots, colors);
      gpu.draw(pass);
      pass.end();
    });
  }
}
