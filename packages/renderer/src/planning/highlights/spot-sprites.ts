import {
  createSpriteFrame,
  FlareTable,
  LISTING,
  listSprites,
  SPRITE_LIGHT,
  SPRITE_VIEW,
  type TableEntry,
  type ViewFrame,
  writeSpriteView,
} from 'ecs-flare/internal';
import { MAX_GAIN } from './search.js';
import type { HighlightSettings } from './settings.js';

/** All of a frame that the records and the lists depend on. */
const describe = ({ viewport, fullViewport, centreX, centreY, pixelRatio, output }: ViewFrame): string =>
  `${viewport} ${fullViewport} ${centreX} ${centreY} ${pixelRatio} ${output}`;

/** The sprites of every slot of a view's highlights. Only the GPU knows which slots are in use, and where their spots are. */
export class SpotSprites {
  /** The view's frame with these sprites in place of its own, for a device's sprite pass. */
  readonly frame: ViewFrame;
  readonly #listings: Float64Array;
  readonly #count: number;
  #described = '';

  constructor(viewFrame: ViewFrame, settings: HighlightSettings) {
    const { flare, maxCount, intensity } = settings;
    const table = new FlareTable();
    table.count(flare, 1);
    // With the settings as their owner, all views share the baked shapes.
    const sprites = { ...createSpriteFrame(settings), flares: table.list() };
    const { isAligned } = table.entries.get(flare) as TableEntry;
    sprites.records = new Float32Array(SPRITE_VIEW.stride + maxCount * SPRITE_LIGHT.stride);
    sprites.recordTexels = sprites.records.length / 4;
    sprites.records[SPRITE_VIEW.hasSpots] = 1;
    this.frame = Object.create(viewFrame, { sprites: { value: sprites } });
    this.#count = maxCount;
    this.#listings = new Float64Array(maxCount * LISTING.stride);
    for (let slot = 0; slot < maxCount; slot++) {
      const at = SPRITE_VIEW.stride + slot * SPRITE_LIGHT.stride;
      sprites.flareOfLight[slot] = flare;
      sprites.records.fill(1, at + SPRITE_LIGHT.color, at + SPRITE_LIGHT.color + 3);
      sprites.records[at + SPRITE_LIGHT.gain] = intensity * MAX_GAIN;
      sprites.records[at + SPRITE_LIGHT.scale] = 1;
      sprites.records[at + SPRITE_LIGHT.slot] = slot;
      this.#listings[slot * LISTING.stride + LISTING.scale] = 1;
      this.#listings[slot * LISTING.stride + LISTING.hasStillCopies] = +isAligned;
    }
  }

  /** Lists the sprites again if the view has changed, and returns `frame`. */
  update(): ViewFrame {
    const { frame } = this;
    const described = describe(frame);
    if (described === this.#described) return frame;
    this.#described = described;
    writeSpriteView(frame);
    listSprites(frame, this.#listings, this.#count);
    frame.sprites.recordsChangedAt = ++frame.sprites.listsChangedAt;
    return frame;
  }
}
