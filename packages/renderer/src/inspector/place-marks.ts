// Where each lamp's ring goes in the window, and which of them get a label where.
import { discRadiusPixels, PROJECTED } from 'ecs-flare/internal';
import type { EyePass } from '../adapter/eye-pass.js';
import type { Rect } from '../planning/rects.js';
import { type Box, type CanvasBox, holds, overlapOf } from './canvas-box.js';
import type { LampReading } from './readings.js';

/** A place in the window, in CSS pixels from its top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A ring around a lamp or a sun. */
export interface Mark extends Point {
  readonly lamp: LampReading;
  readonly radius: number;
}

/** The words beside a mark. */
export interface Label extends Box {
  readonly mark: Mark;
  readonly text: string;
}

/** In CSS pixels: how far a ring keeps from its lamp's disc, and its usual and largest radius. */
const RING = { gap: 6, usual: 13, most: 64 };

/** The radius of an idle lamp's ring, and the least that any shrinks to, in CSS pixels. */
const SMALL_RING = 4;

/** With more marks than this, all rings are small, and none is compared with its neighbours. */
const CROWD = 150;

/** In CSS pixels: a label's height, the width of a letter of its monospace font, its padding, and how far it keeps from a ring. */
export const LABEL = { height: 16, letter: 6.6, padding: 5, gap: 6 };

/** How many marks get a label. In a crowd no more are tried for one, since each try looks at every mark. */
const MOST_LABELS = 20;

/** The pointer picks a mark from this many CSS pixels outside its ring. */
const REACH = 16;

/** A part of a picture, which is given from the lower left. */
function partOf({ left, top, right, bottom }: Box, [x, y, width, height]: Rect): Box {
  const across = (part: number): number => left + part * (right - left);
  const up = (part: number): number => bottom - part * (bottom - top);
  return { left: across(x), top: up(y + height), right: across(x + width), bottom: up(y) };
}

/** Shrinks the rings that would cross each other, since a knot of them would hide the flares. */
function spaceRings(marks: readonly Mark[]): Mark[] {
  return marks.map((mark) => {
    let radius = mark.lamp.isIdle || marks.length > CROWD ? SMALL_RING : mark.radius;
    for (let i = 0; i < marks.length && radius > SMALL_RING; i++) {
      const { x, y, lamp } = marks[i];
      if (lamp !== mark.lamp && !lamp.isIdle) radius = Math.min(radius, Math.hypot(x - mark.x, y - mark.y) / 2 - 1);
    }
    return { ...mark, radius: Math.max(radius, SMALL_RING) };
  });
}

/** Puts each lamp where the last render had it. `passes` are in the order of their renders, so that a later one covers an earlier. */
export function placeMarks(lamps: readonly LampReading[], passes: readonly EyePass[], canvas: CanvasBox): Mark[] {
  const boxes = passes.map(({ area }) => partOf(canvas.picture, area));
  const marks: Mark[] = [];
  for (const lamp of lamps) {
    const { pass, viewLight } = lamp;
    const { frame, selection } = pass.view;
    const order = passes.indexOf(pass);
    if (order < 0 || selection.bySlot[viewLight.slot] !== viewLight) continue;
    const { left, top, right, bottom } = boxes[order];
    const at = viewLight.slot * PROJECTED.stride;
    const x = left + ((1 + frame.projected[at + PROJECTED.ndc]) / 2) * (right - left);
    const y = top + ((1 - frame.projected[at + PROJECTED.ndc + 1]) / 2) * (bottom - top);
    if (!holds(canvas.shown, x, y) || !boxes.every((box, i) => i < order || holds(box, x, y) === (i === order)))
      continue;
    const disc = (discRadiusPixels(frame, at) / frame.viewport[3]) * (bottom - top) || 0;
    marks.push({ lamp, x, y, radius: Math.min(Math.max(disc + RING.gap, RING.usual), RING.most) });
  }
  return spaceRings(marks);
}

/** The mark that a point is nearest to, if it is within reach of any. */
export function markAt(marks: readonly Mark[], { x, y }: Point): Mark | undefined {
  const distanceTo = (mark: Mark): number => Math.hypot(mark.x - x, mark.y - y);
  return marks
    .filter((mark) => distanceTo(mark) < mark.radius + REACH)
    .sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** Such as `Car: 64% shown`. A lamp that is not measured has no figure. */
function textOf({ flare, visibility, reason }: LampReading, hasTitle: boolean): string {
  const title = flare.title.length > 24 ? `${flare.title.slice(0, 11)}…${flare.title.slice(-12)}` : flare.title;
  const figure = Number.isNaN(visibility) ? '' : `${Math.round(visibility * 100)}% `;
  return `${hasTitle ? `${title}: ` : ''}${figure}${reason}`;
}

/** The places that a label may take: right and left of its ring, and over and under it as far as the picture lets it. */
function placesFor(mark: Mark, text: string, shown: Box): Label[] {
  const { x, y } = mark;
  const away = mark.radius + LABEL.gap;
  const { height } = LABEL;
  const width = text.length * LABEL.letter + 2 * LABEL.padding;
  const centred = Math.max(Math.min(x - width / 2, shown.right - width), shown.left);
  const corners = [
    [x + away, y - height / 2],
    [x - away - width, y - height / 2],
    [centred, y - away - height],
    [centred, y + away],
  ];
  return corners
    .map(([left, top]) => ({ mark, text, left, top, right: left + width, bottom: top + height }))
    .filter(({ left, top, right, bottom }) => holds(shown, left, top, 1) && holds(shown, right, bottom, 1));
}

function meet(a: Box, b: Box): boolean {
  const { left, top, right, bottom } = overlapOf(a, b);
  return left < right && top < bottom;
}

/** Labels the first marks, where that covers no lamp and no other label. The mark `picked` has its label in any case. */
export function placeLabels(marks: readonly Mark[], shown: Box, picked: Mark | undefined): Label[] {
  const labels: Label[] = [];
  const isFree = (place: Label): boolean =>
    !labels.some((label) => meet(label, place)) && !marks.some(({ x, y, radius }) => holds(place, x, y, radius));
  if (picked) {
    const places = placesFor(picked, textOf(picked.lamp, true), shown);
    labels.push(...[...places.filter(isFree), ...places].slice(0, 1));
  }
  for (const mark of marks.length > CROWD ? marks.slice(0, MOST_LABELS) : marks) {
    if (labels.length >= MOST_LABELS) break;
    if (mark === picked) continue;
    const hasTitle = !labels.some((label) => label.mark.lamp.flare === mark.lamp.flare);
    const place = placesFor(mark, textOf(mark.lamp, hasTitle), shown).find(isFree);
    if (place) labels.push(place);
  }
  return labels;
}
