// Where a sprite lies, worked out on the CPU. The devices' place-sprite shaders do the same, and are tested against this.

import { pointsAt } from '../data/curve.js';
import { elementOf, flareAt } from './bound-sprite.js';
import { toEye, toHead } from './eye.js';
import type { ViewFrame } from './frame.js';
import {
  CALM_RADIUS,
  CURVE_POINT,
  CURVE_STEPS,
  ELEMENT,
  type FlareData,
  SPRITE_ENTRY,
  SPRITE_LIGHT,
  SPRITE_VIEW,
  type SpriteList,
} from './sprites.js';

type Pair = [number, number];

/** One sprite of one light at full visibility. Places and lengths are in normalized device coordinates. */
export interface PlacedSprite {
  /** Its light's slot. */
  slot: number;
  centre: Pair;
  /** From the centre to the middle of its right and of its upper side. */
  halfX: Pair;
  halfY: Pair;
  /** How far from the centre it may reach in x and in y, whatever the light's visibility. */
  reach: Pair;
  /** Linear r, g, b. */
  color: [number, number, number];
  /** The part of `color` that a fade into another sprite or into a traced lens has left, 0 to 1. */
  weight: number;
}

/** Rotates and scales a vector as a complex number does. */
const times = (a: Pair, b: Pair): Pair => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];

const each = (valueAt: (axis: number) => number): Pair => [valueAt(0), valueAt(1)];

/** The factor at `x` of the curve that starts at a row of a flare's. Row 0 is no curve. */
function factorAt({ curvePoints }: FlareData, row: number, x: number): number {
  if (!row) return 1;
  const { place, factor, count, stride } = CURVE_POINT;
  const first = (row - CURVE_STEPS) * stride;
  const starts = Array.from({ length: curvePoints[first + count] }, (_, i) => first + i * stride);
  return pointsAt(
    starts.map((at) => [curvePoints[at + place], curvePoints[at + factor]]),
    x,
  );
}

/** Places sprite `index` of a list on the line from its light through the lens's axis. */
export function placeSprite(frame: ViewFrame, list: SpriteList, index: number): PlacedSprite {
  const { viewport, fullViewport, sprites } = frame;
  const at = index * SPRITE_ENTRY.stride;
  const lightAt = list.entries[at + SPRITE_ENTRY.light] * 4;
  const flare = flareAt(frame, lightAt);
  const elementAt = elementOf(frame, list, at, flare);
  const view = (field: number): number => sprites.records[field];
  const light = (field: number): number => sprites.records[lightAt + field];
  const element = (field: number): number => flare.elements[elementAt + field];
  const pairOf = (record: (field: number) => number, field: number): Pair => [record(field), record(field + 1)];

  // Lengths are in half picture heights from the lens's axis, so that x and y have one scale.
  const aspect = fullViewport[2] / fullViewport[3];
  const perNdc = each((i) => viewport[2 + i] / fullViewport[3]);
  const ndc = pairOf(light, SPRITE_LIGHT.ndc);
  const fullNdc = each(
    (i) => ((ndc[i] + 1) * viewport[2 + i] + 2 * (viewport[i] - fullViewport[i])) / fullViewport[2 + i] - 1,
  );
  const parallax = light(SPRITE_LIGHT.parallax);
  const fromAxis = toHead(
    frame,
    each((i) => ndc[i] - view(SPRITE_VIEW.centre + i)),
    parallax,
  );
  const source = each((i) => fromAxis[i] * perNdc[i]);
  const distance = Math.hypot(...source);
  const axis: Pair = distance > 1e-9 ? each((i) => -source[i] / distance) : [1, 0];
  const alongAxis = each((i) => (i ? 0 : 1) - element(ELEMENT.position) * element(ELEMENT.axisRotation + i));
  const carry = (vector: Pair): Pair => each((i) => times(vector, alongAxis)[i] * element(ELEMENT.movement + i));
  const place = each((i) => carry(source)[i] + element(ELEMENT.offset + i) * 2);

  const isStill = list.entries[at + SPRITE_ENTRY.isStill] > 0;
  const isAligned = element(ELEMENT.isAligned) > 0;
  const rotation = times(pairOf(element, ELEMENT.rotation), isAligned && !isStill ? axis : [1, 0]);
  const onScreen = Math.max(...fullNdc.map(Math.abs));
  const [brightness, scale] = each((i) => factorAt(flare, element(ELEMENT.curveRows + i), onScreen));
  const unit =
    scale *
    light(SPRITE_LIGHT.scale) *
    [1, aspect, view(SPRITE_VIEW.pixelRatio) / fullViewport[3]][element(ELEMENT.unit)];
  const edge = Math.min(Math.hypot(...fullNdc) ** 2, 1);
  const [along, across] = each((i) => 1 + element(ELEMENT.stretch + i) * edge);
  const toHalfSide = (side: Pair): Pair => {
    const [x, y] = times(side, rotation);
    const extra = (x * axis[0] + y * axis[1]) * (along - across);
    return each((i) => (((i ? y : x) * across + extra * axis[i]) * unit) / perNdc[i]);
  };
  const halfX = toHalfSide([element(ELEMENT.size), 0]);
  const halfY = toHalfSide([0, element(ELEMENT.size + 1)]);
  const [byU, byV] = [SPRITE_LIGHT.followU, SPRITE_LIGHT.followV].map((field) => carry(pairOf(light, field)));

  const alignWeight = Math.min(distance / CALM_RADIUS, 1);
  const weight = isAligned ? (isStill ? 1 - alignWeight : alignWeight) ** view(SPRITE_VIEW.blendPower) : 1;
  const share = weight * (1 - element(ELEMENT.standsIn) * light(SPRITE_LIGHT.traced));
  const fromLight = Math.min(Math.hypot((place[0] - source[0]) / aspect, place[1] - source[1]), 1);
  const strength =
    element(ELEMENT.intensity) *
    brightness *
    share *
    light(SPRITE_LIGHT.gain) *
    (1 + element(ELEMENT.dimming) * (0.1 - fromLight));
  const channel = (i: number): number =>
    view(SPRITE_VIEW.tint + i) *
    element(ELEMENT.tint + i) *
    (1 + (light(SPRITE_LIGHT.color + i) - 1) * element(ELEMENT.lightColor)) *
    strength;
  const inEye = toEye(
    frame,
    each((i) => place[i] / perNdc[i]),
    parallax,
  );
  return {
    slot: light(SPRITE_LIGHT.slot),
    centre: each((i) => inEye[i] + view(SPRITE_VIEW.centre + i)),
    halfX,
    halfY,
    reach: each(
      (i) =>
        (Math.abs(halfX[i]) + Math.abs(halfY[i])) * flare.largestScale +
        (Math.abs(byU[i]) + Math.abs(byV[i])) / perNdc[i],
    ),
    color: [channel(0), channel(1), channel(2)],
    weight: share,
  };
}
