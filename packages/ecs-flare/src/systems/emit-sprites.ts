import type { Light } from '../components/light-source.js';
import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import { BARREL_RADIUS, SPRITE } from '../device/sprites.js';
import { type CompiledFlare, ELEMENT } from '../flare/flare.js';
import type { FlareTable } from '../flare/flare-table.js';
import { DISC } from '../geometry/disc.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';

/** The width of the soft edge of the barrel's circle. */
const BARREL_SOFTNESS = 0.22;

/**
 * The axis has no direction when the light is at the centre, and spins wildly near it. Within this many half heights, a
 * sprite that follows the axis fades into a copy that stands still.
 */
const CALM_RADIUS = 0.08;

/** Lengths here are in half picture heights from the lens's axis, so that x and y have one scale. */
function emitElements(frame: ViewFrame, seen: ViewLight, flare: CompiledFlare, row: number): void {
  const { sprites: e } = flare;
  const { projection: p, centreX, centreY, viewport, picture } = frame;
  const { disc, sight } = seen;
  const { gain, ndcX, ndcY, pictureX, pictureY, color } = sight;
  const { u, v, centre } = DISC;
  const height = picture[3];
  const aspect = picture[2] / height;
  // From normalized device coordinates to those lengths, and back.
  const unitX = viewport[2] / height;
  const unitY = viewport[3] / height;
  const perX = 1 / unitX;
  const perY = 1 / unitY;
  const lightX = (ndcX - centreX) * unitX;
  const lightY = (ndcY - centreY) * unitY;
  const length = Math.sqrt(lightX * lightX + lightY * lightY);
  const axisX = length > 1e-9 ? -lightX / length : 1;
  const axisY = length > 1e-9 ? -lightY / length : 0;
  const edge = Math.min(pictureX * pictureX + pictureY * pictureY, 1);
  // How the light's place moves with u and v on its disc: the derivative of the perspective division.
  const follow = flare.follow / (p[11] * disc[centre + 2] + (sight.radius ? p[15] : 0));
  const ux = (p[0] * disc[u] + p[4] * disc[u + 1] + (p[8] - ndcX * p[11]) * disc[u + 2]) * follow * unitX;
  const uy = (p[1] * disc[u] + p[5] * disc[u + 1] + (p[9] - ndcY * p[11]) * disc[u + 2]) * follow * unitY;
  const vx = (p[0] * disc[v] + p[4] * disc[v + 1] + (p[8] - ndcX * p[11]) * disc[v + 2]) * follow * unitX;
  const vy = (p[1] * disc[v] + p[5] * disc[v + 1] + (p[9] - ndcY * p[11]) * disc[v + 2]) * follow * unitY;
  const drift = Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy);

  const turning = Math.min(length / CALM_RADIUS, 1);
  // On an sRGB target it is the encoded values that add up.
  const power = frame.output === 'srgb' ? 2.4 : 1;

  for (let step = 0, steps = turning < 1 ? e.length * 2 : e.length; step < steps; step += ELEMENT.stride) {
    const isStill = step >= e.length;
    const i = isStill ? step - e.length : step;
    const isAligned = e[i + ELEMENT.aligned] > 0;
    if (isStill && !isAligned) continue;
    const turned = isAligned && turning < 1 ? (isStill ? 1 - turning : turning) ** power : 1;
    const share = turned * (1 - e[i + ELEMENT.standsIn] * sight.traced);
    // The sprite's place is the light's, times a turn and a scale: (1 - position·turn).
    const along = 1 - e[i + ELEMENT.position] * e[i + ELEMENT.turn];
    const aside = -e[i + ELEMENT.position] * e[i + ELEMENT.turn + 1];
    const moveX = e[i + ELEMENT.movement];
    const moveY = e[i + ELEMENT.movement + 1];
    const x = (lightX * along - lightY * aside) * moveX + e[i + ELEMENT.offset] * 2;
    const y = (lightY * along + lightX * aside) * moveY + e[i + ELEMENT.offset + 1] * 2;
    const unit =
      sight.scale * (e[i + ELEMENT.unit] === 0 ? 1 : e[i + ELEMENT.unit] === 1 ? aspect : frame.pixelRatio / height);
    const halfWidth = e[i + ELEMENT.size] * unit;
    const halfHeight = e[i + ELEMENT.size + 1] * unit;
    let cos = e[i + ELEMENT.rotation];
    let sin = e[i + ELEMENT.rotation + 1];
    if (isAligned && !isStill) {
      cos = e[i + ELEMENT.rotation] * axisX - sin * axisY;
      sin = e[i + ELEMENT.rotation] * axisY + sin * axisX;
    }
    let ax = cos * halfWidth;
    let ay = sin * halfWidth;
    let bx = -sin * halfHeight;
    let by = cos * halfHeight;
    if (e[i + ELEMENT.stretch] || e[i + ELEMENT.stretch + 1]) {
      const across = 1 + e[i + ELEMENT.stretch + 1] * edge;
      const extra = 1 + e[i + ELEMENT.stretch] * edge - across;
      const a = (ax * axisX + ay * axisY) * extra;
      const b = (bx * axisX + by * axisY) * extra;
      ax = ax * across + a * axisX;
      ay = ay * across + a * axisY;
      bx = bx * across + b * axisX;
      by = by * across + b * axisY;
    }

    const screenX = x * perX + centreX;
    const screenY = y * perY + centreY;
    const slack = drift * (Math.abs(along) + Math.abs(aside)) * Math.max(Math.abs(moveX), Math.abs(moveY));
    const reachX = ((Math.abs(ax) + Math.abs(bx)) * flare.largestScale + slack) * perX;
    const reachY = ((Math.abs(ay) + Math.abs(by)) * flare.largestScale + slack) * perY;
    const area = ax * by - ay * bx;
    if (
      !(
        area > 0 &&
        e[i + ELEMENT.intensity] * share &&
        Math.abs(screenX) - reachX < 1 &&
        Math.abs(screenY) - reachY < 1
      )
    )
      continue;

    const isSoft = Math.min(halfWidth, halfHeight) * height >= e[i + ELEMENT.softFrom];
    const list = frame.sprites.lists[(e[i + ELEMENT.list] | 0) - (isSoft ? 1 : 0)];
    const at = list.count++ * SPRITE.stride;
    if (at + SPRITE.stride > list.floats.length) list.floats = grow(list.floats, at + SPRITE.stride);
    const out = list.floats;
    let strength = e[i + ELEMENT.intensity] * share * gain;
    if (e[i + ELEMENT.dimming]) {
      const fromLight = Math.sqrt(((x - lightX) / aspect) ** 2 + (y - lightY) ** 2);
      strength *= 1 + e[i + ELEMENT.dimming] * (0.1 - Math.min(fromLight, 1));
    }
    const own = e[i + ELEMENT.lightColor];
    list.pixels += Math.min(area, unitX * unitY) * height * height;
    list.smallest = Math.min(list.smallest, halfWidth * height);
    out[at + SPRITE.centre] = screenX;
    out[at + SPRITE.centre + 1] = screenY;
    out[at + SPRITE.slot] = seen.slot;
    out[at + SPRITE.curvesRow] = row;
    out[at + SPRITE.halfX] = ax * perX;
    out[at + SPRITE.halfX + 1] = ay * perY;
    out[at + SPRITE.halfY] = bx * perX;
    out[at + SPRITE.halfY + 1] = by * perY;
    out[at + SPRITE.color] = e[i + ELEMENT.tint] * (1 + (color[0] - 1) * own);
    out[at + SPRITE.color + 1] = e[i + ELEMENT.tint + 1] * (1 + (color[1] - 1) * own);
    out[at + SPRITE.color + 2] = e[i + ELEMENT.tint + 2] * (1 + (color[2] - 1) * own);
    out[at + SPRITE.strength] = strength;
    out[at + SPRITE.followU] = (ux * along - uy * aside) * moveX * perX;
    out[at + SPRITE.followU + 1] = (uy * along + ux * aside) * moveY * perY;
    out[at + SPRITE.followV] = (vx * along - vy * aside) * moveX * perX;
    out[at + SPRITE.followV + 1] = (vy * along + vx * aside) * moveY * perY;
    out[at + SPRITE.maskCentre] = out[at + SPRITE.maskCentre + 1] = 0;
    out[at + SPRITE.maskSoftness] = e[i + ELEMENT.cutoff];
    out[at + SPRITE.shapeRow] = row + e[i + ELEMENT.shapeRow];
    if (e[i + ELEMENT.cutoff] > 0) {
      // The barrel's circle slides toward the picture's centre, and so bites the sprite's outer side.
      const inX = (y * bx - x * by) / area;
      const inY = (x * ay - y * ax) / area;
      const outward = Math.min(Math.sqrt((pictureX + (x - lightX) / aspect) ** 2 + (pictureY + y - lightY) ** 2), 1.2);
      const slide =
        (BARREL_RADIUS * e[i + ELEMENT.cutoff] * Math.sqrt(outward)) / (Math.sqrt(inX * inX + inY * inY) || 1);
      out[at + SPRITE.maskCentre] = inX * slide;
      out[at + SPRITE.maskCentre + 1] = inY * slide;
      out[at + SPRITE.maskSoftness] = BARREL_SOFTNESS;
    }
  }
}

/** Places the sprites of each selected light on the line from the light through the view's centre. */
export function emitSprites(
  lights: readonly (Light | undefined)[],
  table: FlareTable,
  view: Pick<FlareView, 'frame' | 'selection' | 'counts'>,
): void {
  const { frame } = view;
  const { sprites, viewport } = frame;
  sprites.flares = table.list();
  for (let i = 0; i < sprites.lists.length; i++) {
    sprites.lists[i].count = sprites.lists[i].pixels = 0;
    sprites.lists[i].smallest = Infinity;
  }
  for (let i = 0; viewport[2] > 0 && viewport[3] > 0 && i < frame.lightCount; i++) {
    const seen = view.selection.lights[i];
    const light = lights[seen.slot];
    // The game may have removed the light since it was measured.
    if (!seen.sight.gain || light !== seen.light || !light.emitter) continue;
    const { flare } = light.emitter;
    emitElements(frame, seen, flare, table.rows.get(flare) as number);
  }
  view.counts.sprites = 0;
  for (let i = 0; i < sprites.lists.length; i++) view.counts.sprites += sprites.lists[i].count;
}
