import type { ViewFrame } from '../device/frame.js';
import { grow } from '../device/grow.js';
import { SPRITE_FLOATS } from '../device/sprites.js';
import {
  ALIGNED,
  type CompiledFlare,
  CUTOFF,
  DIMMING,
  INTENSITY,
  LIGHT_COLOR,
  LIST,
  MOVEMENT,
  OFFSET,
  POSITION,
  ROTATION,
  SHAPE,
  SIZE,
  SOFT_FROM,
  STRETCH,
  STRIDE,
  TINT,
  TURN,
  UNIT,
} from '../sprites/flare.js';
import { enterView, type FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';
import type { Flares } from '../world/flares.js';

/** The radius of the barrel's circle, in sprite radii, and the width of its soft edge. The shader has the radius too. */
const BARREL_RADIUS = 1.6;
const BARREL_SOFTNESS = 0.22;

/** Lengths here are in half view heights from the lens's axis, so that x and y have one scale. */
function emitElements(frame: ViewFrame, seen: ViewLight, flare: CompiledFlare, row: number): void {
  const { sprites: e } = flare;
  const { projection: p, centreX, centreY, viewport } = frame;
  const { disc, gain, ndcX, ndcY } = seen;
  const { color } = seen.light;
  const height = viewport[3];
  const aspect = viewport[2] / height;
  const perAspect = 1 / aspect;
  const lightX = (ndcX - centreX) * aspect;
  const lightY = ndcY - centreY;
  const length = Math.sqrt(lightX * lightX + lightY * lightY);
  const axisX = length > 1e-9 ? -lightX / length : 1;
  const axisY = length > 1e-9 ? -lightY / length : 0;
  const edge = Math.min(ndcX * ndcX + ndcY * ndcY, 1);
  // How the light's place moves with u and v on its disc: the derivative of the perspective division.
  const follow = flare.follow / (p[11] * disc[8] + (seen.radius ? p[15] : 0));
  const ux = (p[0] * disc[0] + p[4] * disc[1] + (p[8] - ndcX * p[11]) * disc[2]) * follow * aspect;
  const uy = (p[1] * disc[0] + p[5] * disc[1] + (p[9] - ndcY * p[11]) * disc[2]) * follow;
  const vx = (p[0] * disc[3] + p[4] * disc[4] + (p[8] - ndcX * p[11]) * disc[5]) * follow * aspect;
  const vy = (p[1] * disc[3] + p[5] * disc[4] + (p[9] - ndcY * p[11]) * disc[5]) * follow;
  const drift = Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy);

  for (let i = 0; i < e.length; i += STRIDE) {
    // The sprite's place is the light's, times a turn and a scale: (1 - position·turn).
    const along = 1 - e[i + POSITION] * e[i + TURN];
    const aside = -e[i + POSITION] * e[i + TURN + 1];
    const moveX = e[i + MOVEMENT];
    const moveY = e[i + MOVEMENT + 1];
    const x = (lightX * along - lightY * aside) * moveX + e[i + OFFSET] * 2;
    const y = (lightY * along + lightX * aside) * moveY + e[i + OFFSET + 1] * 2;
    const unit = seen.scale * (e[i + UNIT] === 0 ? 1 : e[i + UNIT] === 1 ? aspect : frame.pixelRatio / height);
    const halfWidth = e[i + SIZE] * unit;
    const halfHeight = e[i + SIZE + 1] * unit;
    let cos = e[i + ROTATION];
    let sin = e[i + ROTATION + 1];
    if (e[i + ALIGNED]) {
      cos = e[i + ROTATION] * axisX - sin * axisY;
      sin = e[i + ROTATION] * axisY + sin * axisX;
    }
    let ax = cos * halfWidth;
    let ay = sin * halfWidth;
    let bx = -sin * halfHeight;
    let by = cos * halfHeight;
    if (e[i + STRETCH] || e[i + STRETCH + 1]) {
      const across = 1 + e[i + STRETCH + 1] * edge;
      const extra = 1 + e[i + STRETCH] * edge - across;
      const a = (ax * axisX + ay * axisY) * extra;
      const b = (bx * axisX + by * axisY) * extra;
      ax = ax * across + a * axisX;
      ay = ay * across + a * axisY;
      bx = bx * across + b * axisX;
      by = by * across + b * axisY;
    }

    const screenX = x * perAspect + centreX;
    const screenY = y + centreY;
    const slack = drift * (Math.abs(along) + Math.abs(aside)) * Math.max(Math.abs(moveX), Math.abs(moveY));
    const reachX = ((Math.abs(ax) + Math.abs(bx)) * flare.largestScale + slack) * perAspect;
    const reachY = (Math.abs(ay) + Math.abs(by)) * flare.largestScale + slack;
    const area = ax * by - ay * bx;
    if (!(area > 0 && e[i + INTENSITY] && Math.abs(screenX) - reachX < 1 && Math.abs(screenY) - reachY < 1)) continue;

    const isSoft = Math.min(halfWidth, halfHeight) * height >= e[i + SOFT_FROM];
    const list = frame.sprites.lists[(e[i + LIST] | 0) - (isSoft ? 1 : 0)];
    const at = list.count++ * SPRITE_FLOATS;
    if (at + SPRITE_FLOATS > list.floats.length) list.floats = grow(list.floats, at + SPRITE_FLOATS);
    const out = list.floats;
    let strength = e[i + INTENSITY] * gain;
    if (e[i + DIMMING]) {
      const fromLight = Math.sqrt((screenX - ndcX) ** 2 + (screenY - ndcY) ** 2);
      strength *= 1 + e[i + DIMMING] * (0.1 - Math.min(fromLight, 1));
    }
    const own = e[i + LIGHT_COLOR];
    list.pixels += Math.min(area, aspect) * height * height;
    list.smallest = Math.min(list.smallest, halfWidth * height);
    out[at] = screenX;
    out[at + 1] = screenY;
    out[at + 2] = seen.slot;
    out[at + 3] = row;
    out[at + 4] = ax * perAspect;
    out[at + 5] = ay;
    out[at + 6] = bx * perAspect;
    out[at + 7] = by;
    out[at + 8] = e[i + TINT] * (1 + (color[0] - 1) * own);
    out[at + 9] = e[i + TINT + 1] * (1 + (color[1] - 1) * own);
    out[at + 10] = e[i + TINT + 2] * (1 + (color[2] - 1) * own);
    out[at + 11] = strength;
    out[at + 12] = (ux * along - uy * aside) * moveX * perAspect;
    out[at + 13] = (uy * along + ux * aside) * moveY;
    out[at + 14] = (vx * along - vy * aside) * moveX * perAspect;
    out[at + 15] = (vy * along + vx * aside) * moveY;
    out[at + 16] = out[at + 17] = 0;
    out[at + 18] = e[i + CUTOFF];
    out[at + 19] = row + e[i + SHAPE];
    if (e[i + CUTOFF] > 0) {
      // The barrel's circle slides toward the picture's centre, and so bites the sprite's outer side.
      const inX = (y * bx - x * by) / area;
      const inY = (x * ay - y * ax) / area;
      const outward = Math.min(Math.sqrt(screenX * screenX + screenY * screenY), 1.2);
      const slide = (BARREL_RADIUS * e[i + CUTOFF] * Math.sqrt(outward)) / (Math.sqrt(inX * inX + inY * inY) || 1);
      out[at + 16] = inX * slide;
      out[at + 17] = inY * slide;
      out[at + 18] = BARREL_SOFTNESS;
    }
  }
}

/** System 5. Places the sprites of each selected light on the line from the light through the view's centre. */
export function emitSprites(flares: Flares, view: FlareView): void {
  enterView(flares, view);
  const { frame } = view;
  const { sprites, viewport } = frame;
  sprites.flares = flares.table.list();
  for (let i = 0; i < sprites.lists.length; i++) {
    sprites.lists[i].count = sprites.lists[i].pixels = 0;
    sprites.lists[i].smallest = Infinity;
  }
  for (let i = 0; viewport[2] > 0 && viewport[3] > 0 && i < frame.lightCount; i++) {
    const seen = view.selected[i];
    const { light } = seen;
    // The game may have removed the light since it was measured.
    if (!seen.gain || !light.emitter || flares.lights.slots[light.slot] !== light) continue;
    const { flare } = light.emitter;
    emitElements(frame, seen, flare, flares.table.rows.get(flare) as number);
  }
  view.counts.sprites = 0;
  for (let i = 0; i < sprites.lists.length; i++) view.counts.sprites += sprites.lists[i].count;
}
