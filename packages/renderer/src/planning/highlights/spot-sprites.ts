import {
  applyShimmer,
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
import { Signature } from '../signature.js';
import { MAX_GAIN } from './search.js';
import type { HighlightSettings } from './settings.js';

/** The sprites of every slot of a view's highlights. Only the GPU knows which slots are in use, and where their spots are. */
export class SpotSprites {
  /** The view's frame with these sprites in place of its own, for a device's sprite pass. */
  readonly frame: ViewFrame;
  readonly #listings: Float64Array;
  readonly #settings: HighlightSettings;
  readonly #signature = new Signature();

  constructor(viewFrame: ViewFrame, settings: HighlightSettings) {
    const { flare, maxCount } = settings;
    const table = new FlareTable();
    table.count(flare, 1);
    // With the settings as their owner, all views share the baked shapes.
    const sprites = { ...createSpriteFrame(settings), flares: table.list() };
    const { isAligned } = table.entries.get(flare) as TableEntry;
    sprites.records = new Float32Array(SPRITE_VIEW.stride + maxCount * SPRITE_LIGHT.stride);
    sprites.recordTexels = sprites.records.length / 4;
    sprites.records[SPRITE_VIEW.hasSpots] = 1;
    this.frame = Object.create(viewFrame, { sprites: { value: sprites } });
    this.#settings = settings;
    this.#listings = new Float64Array(maxCount * LISTING.stride);
    for (let slot = 0; slot < maxCount; slot++) {
      const at = SPRITE_VIEW.stride + slot * SPRITE_LIGHT.stride;
      sprites.flareOfLight[slot] = flare;
      sprites.records.fill(1, at + SPRITE_LIGHT.color, at + SPRITE_LIGHT.color + 3);
      sprites.records[at + SPRITE_LIGHT.slot] = slot;
      this.#listings[slot * LISTING.stride + LISTING.scale] = flare.scale;
      this.#listings[slot * LISTING.stride + LISTING.hasStillCopies] = +isAligned;
    }
  }

  #writeGainsAndScales(): void {
    const { flare, maxCount, intensity } = this.#settings;
    const { sprites } = this.frame;
    for (let slot = 0; slot < maxCount; slot++) {
      const at = SPRITE_VIEW.stride + slot * SPRITE_LIGHT.stride;
      sprites.records[at + SPRITE_LIGHT.gain] = intensity * this.frame.intensity * flare.gain * MAX_GAIN;
      sprites.records[at + SPRITE_LIGHT.scale] = flare.scale;
      if (flare.shimmer) applyShimmer(flare.shimmer, this.frame, at);
    }
    sprites.recordsChangedAt++;
  }

  /** Lists the sprites again if the view has changed, lets them shimmer, and returns `frame`. */
  update(): ViewFrame {
    const { frame } = this;
    const signature = this.#signature
      .addAll(frame.viewport)
      .addAll(frame.fullViewport)
      .addAll(frame.tint)
      .add(frame.eyeOffset)
      .add(frame.eyeCantDeg && frame.eyeCantDeg * frame.projection[0])
      .add(frame.intensity);
    const isChanged = signature.add(frame.centreX).add(frame.centreY).add(frame.pixelRatio).add(frame.output).changed();
    if (isChanged) {
      writeSpriteView(frame);
      listSprites(frame, this.#listings, this.#settings.maxCount);
      frame.sprites.listsChangedAt++;
    }
    if (isChanged || this.#settings.flare.shimmer) this.#writeGainsAndScales();
    return frame;
  }
}
