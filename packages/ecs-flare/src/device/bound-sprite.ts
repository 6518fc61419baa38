// Upper bounds of a sprite's brightness and extent, cheap enough for each frame. `placeSprite` has the exact values.
import type { ViewFrame } from './frame.js';
import {
  ELEMENT,
  elementsRowOf,
  type FlareData,
  SPRITE_ENTRY,
  SPRITE_LIGHT,
  SPRITE_VIEW,
  type SpriteList,
} from './sprites.js';

/** The flare of the light whose record starts at number `light` of a frame's. */
export const flareAt = ({ sprites }: ViewFrame, light: number): FlareData =>
  sprites.flareOfLight[(light - SPRITE_VIEW.stride) / SPRITE_LIGHT.stride];

/** Where an entry's element starts in the `elements` of its flare. */
export const elementOf = ({ sprites }: ViewFrame, { entries }: SpriteList, at: number, flare: FlareData): number =>
  (entries[at + SPRITE_ENTRY.element] -
    sprites.records[entries[at + SPRITE_ENTRY.light] * 4 + SPRITE_LIGHT.flareRow] -
    elementsRowOf(flare)) *
  4;

/** Writes into `out` the most that each sprite of a list may add to a channel at full visibility. */
export function boundBrightness(frame: ViewFrame, list: SpriteList, out: Float32Array): void {
  const { records } = frame.sprites;
  for (let index = 0; index < list.count; index++) {
    const light = list.entries[index * SPRITE_ENTRY.stride + SPRITE_ENTRY.light] * 4;
    const flare = flareAt(frame, light);
    const { elements } = flare;
    const element = elementOf(frame, list, index * SPRITE_ENTRY.stride, flare);
    let peak = 0;
    for (let i = 0; i < 3; i++)
      peak = Math.max(
        peak,
        records[SPRITE_VIEW.tint + i] *
          elements[element + ELEMENT.tint + i] *
          Math.max(records[light + SPRITE_LIGHT.color + i], 1),
      );
    const strength = elements[element + ELEMENT.intensity] * records[light + SPRITE_LIGHT.gain];
    out[index] = peak * strength * (1 + Math.abs(elements[element + ELEMENT.dimming]));
  }
}

/** Widens a box of left, bottom, right and top, in normalized device coordinates, to hold sprite `index` of a list. */
export function includeSprite(box: Float64Array, frame: ViewFrame, list: SpriteList, index: number): void {
  const { viewport, fullViewport, pixelRatio, centreX, centreY } = frame;
  const { records } = frame.sprites;
  const light = list.entries[index * SPRITE_ENTRY.stride + SPRITE_ENTRY.light] * 4;
  const flare = flareAt(frame, light);
  const { elements } = flare;
  const at = elementOf(frame, list, index * SPRITE_ENTRY.stride, flare);
  // Lengths are in half picture heights from the lens's axis, as in `placeSprite`.
  const x = ((records[light + SPRITE_LIGHT.ndc] - centreX) * viewport[2]) / fullViewport[3];
  const y = ((records[light + SPRITE_LIGHT.ndc + 1] - centreY) * viewport[3]) / fullViewport[3];
  const along = 1 - elements[at + ELEMENT.position] * elements[at + ELEMENT.axisRotation];
  const across = -elements[at + ELEMENT.position] * elements[at + ELEMENT.axisRotation + 1];
  let follow = 0;
  for (let i = SPRITE_LIGHT.followU; i < SPRITE_LIGHT.followV + 2; i++) follow += Math.abs(records[light + i]);
  const kind = elements[at + ELEMENT.unit];
  const unit = kind === 0 ? 1 : (kind === 1 ? fullViewport[2] : pixelRatio) / fullViewport[3];
  const stretch = Math.abs(elements[at + ELEMENT.stretch]) + Math.abs(elements[at + ELEMENT.stretch + 1]);
  const scale = records[light + SPRITE_LIGHT.scale] * unit * flare.largestScale * (1 + stretch);
  // Only an upright sprite is known to reach no farther than its own sides.
  const isUpright = !(stretch || elements[at + ELEMENT.isAligned] || elements[at + ELEMENT.rotation + 1]);
  const diagonal = Math.sqrt(elements[at + ELEMENT.size] ** 2 + elements[at + ELEMENT.size + 1] ** 2);
  for (let axis = 0; axis < 2; axis++) {
    const movement = elements[at + ELEMENT.movement + axis];
    const place =
      (axis ? x * across + y * along : x * along - y * across) * movement + elements[at + ELEMENT.offset + axis] * 2;
    const reach =
      (isUpright ? elements[at + ELEMENT.size + axis] : diagonal) * scale +
      follow * Math.abs(movement) * (Math.abs(along) + Math.abs(across));
    const toNdc = fullViewport[3] / viewport[2 + axis];
    const centre = axis ? centreY : centreX;
    box[axis] = Math.min(box[axis], (place - reach) * toNdc + centre);
    box[2 + axis] = Math.max(box[2 + axis], (place + reach) * toNdc + centre);
  }
}
