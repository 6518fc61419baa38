import {
  BARREL_RADIUS,
  BARREL_SOFTNESS,
  CALM_RADIUS,
  CURVE_POINT,
  CURVE_STEP,
  CURVE_STEPS,
  ELEMENT,
  type FieldWidths,
  type Layout,
  SPRITE_ENTRY,
  SPRITE_LIGHT,
  SPRITE_VIEW,
  type SpriteList,
  type ViewFrame,
} from 'ecs-flare/internal';
import type { DataList } from './data-list.js';
import { SHAPE_PLACE, SHAPE_STYLE } from './shape-cells.js';

/** Soft sprites are drawn this many times smaller each way. */
export const REDUCTION = 4;

/** Enlarging touches every pixel once, so it only pays when soft sprites cover the view this many times. */
const WORTH_REDUCING = 1.25;

/** Whether a list is cheaper to draw small and then enlarge. */
export const isWorthReducing = (list: SpriteList, { viewport }: ViewFrame): boolean =>
  list.soft && list.pixels > viewport[2] * viewport[3] * WORTH_REDUCING;

/** The noise for an encoded target with some bits of red: just under one step of a byte. Floats have no bands, and get none. */
export const ditherOf = (redBits: number): number => (redBits > 10 ? 0 : 0.98 / 255);

const CORNERS = [0, 1, 2, 2, 1, 3];

/** The indices of `count` quads of four vertices. */
export const quadIndices = (count: number): Uint32Array<ArrayBuffer> =>
  new Uint32Array(count * 6).map((_, i) => Math.floor(i / 6) * 4 + CORNERS[i % 6]);

/** The constants of the sprite shaders. */
export const SPRITE_CONSTANTS = { BARREL_RADIUS, BARREL_SOFTNESS, CALM_RADIUS, CURVE_STEPS };

/** The records that the sprite shaders read, in the language of a device's `declareRecord`. */
export const declareSpriteRecords = (
  declareRecord: <Widths extends FieldWidths>(name: string, layout: Layout<Widths>, step?: number) => string,
): string[] => [
  declareRecord('SpriteView', SPRITE_VIEW),
  declareRecord('SpriteLight', SPRITE_LIGHT, 1),
  declareRecord('SpriteEntry', SPRITE_ENTRY),
  declareRecord('Element', ELEMENT, 1),
  declareRecord('CurveStep', CURVE_STEP),
  declareRecord('CurvePoint', CURVE_POINT),
  declareRecord('ShapePlace', SHAPE_PLACE),
  declareRecord('ShapeStyle', SHAPE_STYLE),
];

/** A view's texture of sprite records, with each list's entries after those. */
export class SpriteTexture<Texture> {
  /** The ticks of the records and of the lists that the texture holds. */
  #recordsAt = -1;
  #listsAt = -1;

  constructor(readonly list: DataList<Texture>) {}

  /** Uploads what has changed, and returns the number of sprites. */
  update({ sprites }: ViewFrame): number {
    const { list } = this;
    const { lists, records, recordTexels, recordsChangedAt, listsChangedAt } = sprites;
    let total = 0;
    for (let i = 0; i < lists.length; i++) total += lists[i].count;
    if (!total) return 0;
    if (listsChangedAt !== this.#listsAt) {
      let at = records[SPRITE_VIEW.firstEntry];
      // For all at once: growing between two lists would drop the first.
      list.reserve(at + total);
      for (let i = 0; i < lists.length; at += lists[i++].count) list.update(lists[i].count, lists[i].entries, at);
    }
    // New lists come with new records, so those are written again whenever the texture has grown.
    if (recordsChangedAt !== this.#recordsAt) list.upload(recordTexels, records);
    this.#listsAt = listsChangedAt;
    this.#recordsAt = recordsChangedAt;
    return total;
  }
}
