import type { Light } from '../components/light-source.js';
import { grow } from '../data/grow.js';
import type { ViewFrame } from '../device/frame.js';
import { CALM_RADIUS, ELEMENT, elementsRowOf, SPRITE_ENTRY, SPRITE_LIGHT, SPRITE_VIEW } from '../device/sprites.js';
import type { CompiledFlare } from '../flare/flare.js';
import type { FlareTable } from '../flare/flare-table.js';
import { DISC } from '../geometry/disc.js';
import type { FlareView } from '../views/view.js';
import type { ViewLight } from '../views/view-light.js';

function writeView({ sprites: { records }, centreX, centreY, pixelRatio, output }: ViewFrame): void {
  records[SPRITE_VIEW.centre] = centreX;
  records[SPRITE_VIEW.centre + 1] = centreY;
  records[SPRITE_VIEW.pixelRatio] = pixelRatio;
  records[SPRITE_VIEW.blendPower] = output === 'srgb' ? 2.4 : 1;
  // After all the room for records, so that a light which comes or goes does not move the entries.
  records[SPRITE_VIEW.firstEntry] = records.length / 4;
}

/** Writes a `SPRITE_LIGHT` at number `at` of the records. */
function writeLight(
  frame: ViewFrame,
  at: number,
  { disc, sight, slot }: ViewLight,
  flare: CompiledFlare,
  flareRow: number,
): void {
  const { projection: p, viewport, picture } = frame;
  const { records } = frame.sprites;
  const follow = flare.follow / (p[11] * disc[DISC.centre + 2] + (sight.radius ? p[15] : 0)) / picture[3];
  for (let axis = 0; axis < 2; axis++) {
    const ndc = axis ? sight.ndcY : sight.ndcX;
    // The derivative of the perspective division, along the disc's u and v.
    const byDepth = p[8 + axis] - ndc * p[11];
    const byU = p[axis] * disc[DISC.u] + p[4 + axis] * disc[DISC.u + 1] + byDepth * disc[DISC.u + 2];
    const byV = p[axis] * disc[DISC.v] + p[4 + axis] * disc[DISC.v + 1] + byDepth * disc[DISC.v + 2];
    records[at + SPRITE_LIGHT.ndc + axis] = ndc;
    records[at + SPRITE_LIGHT.inPicture + axis] = axis ? sight.pictureY : sight.pictureX;
    records[at + SPRITE_LIGHT.followU + axis] = byU * follow * viewport[2 + axis];
    records[at + SPRITE_LIGHT.followV + axis] = byV * follow * viewport[2 + axis];
  }
  for (let i = 0; i < 3; i++) records[at + SPRITE_LIGHT.color + i] = sight.color[i];
  records[at + SPRITE_LIGHT.gain] = sight.gain;
  records[at + SPRITE_LIGHT.scale] = sight.scale;
  records[at + SPRITE_LIGHT.traced] = sight.traced;
  records[at + SPRITE_LIGHT.slot] = slot;
  records[at + SPRITE_LIGHT.flareRow] = flareRow;
}

/**
 * Adds an entry for each of a light's elements to the list of its blend and size. With `isStill`, it adds the copies
 * of those that follow the axis.
 */
function listElements(
  frame: ViewFrame,
  at: number,
  { sight }: ViewLight,
  flare: CompiledFlare,
  isStill: boolean,
): void {
  const { elements } = flare;
  const { picture, viewport, pixelRatio } = frame;
  const { lists, records } = frame.sprites;
  const firstRow = records[at + SPRITE_LIGHT.flareRow] + elementsRowOf(flare);
  const edge = Math.min(sight.pictureX * sight.pictureX + sight.pictureY * sight.pictureY, 1);
  for (let i = 0; i < elements.length; i += ELEMENT.stride) {
    if (isStill && !elements[i + ELEMENT.isAligned]) continue;
    const unit = elements[i + ELEMENT.unit];
    const pixelsPerUnit = sight.scale * (unit === 0 ? picture[3] : unit === 1 ? picture[2] : pixelRatio);
    const width = elements[i + ELEMENT.size] * pixelsPerUnit;
    const height = elements[i + ELEMENT.size + 1] * pixelsPerUnit;
    const stretch = (1 + elements[i + ELEMENT.stretch] * edge) * (1 + elements[i + ELEMENT.stretch + 1] * edge);
    const area = width * height * stretch;
    if (!(area > 0 && elements[i + ELEMENT.intensity] && elements[i + ELEMENT.standsIn] * sight.traced < 1)) continue;

    const isSoft = width >= elements[i + ELEMENT.softFrom] && height >= elements[i + ELEMENT.softFrom];
    const list = lists[(elements[i + ELEMENT.list] | 0) - (isSoft ? 1 : 0)];
    const entry = list.count++ * SPRITE_ENTRY.stride;
    if (entry >= list.entries.length) list.entries = grow(list.entries, entry + SPRITE_ENTRY.stride);
    list.entries[entry + SPRITE_ENTRY.light] = at >> 2;
    list.entries[entry + SPRITE_ENTRY.element] = firstRow + (i >> 2);
    list.entries[entry + SPRITE_ENTRY.isStill] = isStill ? 1 : 0;
    list.pixels += Math.min(area, viewport[2] * viewport[3]);
    if (width < list.smallest) list.smallest = width;
  }
}

/** Whether a light is within `CALM_RADIUS` of the lens's axis. */
function isNearAxis({ centreX, centreY, viewport, picture }: ViewFrame, { sight }: ViewLight): boolean {
  const x = (sight.ndcX - centreX) * viewport[2];
  const y = (sight.ndcY - centreY) * viewport[3];
  return x * x + y * y < (CALM_RADIUS * picture[3]) ** 2;
}

/** Writes one record for each selected light that flares, and lists its sprites. A device places them. */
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
  sprites.records = grow(sprites.records, SPRITE_VIEW.stride + frame.lightCount * SPRITE_LIGHT.stride);
  writeView(frame);
  let count = 0;
  for (let i = 0; viewport[2] > 0 && viewport[3] > 0 && i < frame.lightCount; i++) {
    const viewLight = view.selection.lights[i];
    const light = lights[viewLight.slot];
    // The game may have removed the light since it was measured.
    if (!viewLight.sight.gain || light !== viewLight.light || !light.emitter) continue;
    const { flare } = light.emitter;
    const at = SPRITE_VIEW.stride + count * SPRITE_LIGHT.stride;
    sprites.flareOfLight[count++] = flare;
    writeLight(frame, at, viewLight, flare, table.rows.get(flare) as number);
    listElements(frame, at, viewLight, flare, false);
    if (isNearAxis(frame, viewLight)) listElements(frame, at, viewLight, flare, true);
  }
  sprites.recordTexels = (SPRITE_VIEW.stride + count * SPRITE_LIGHT.stride) / 4;
  view.counts.sprites = 0;
  for (let i = 0; i < sprites.lists.length; i++) view.counts.sprites += sprites.lists[i].count;
}
