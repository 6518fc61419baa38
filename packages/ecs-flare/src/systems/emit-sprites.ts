import type { Light } from '../components/light-source.js';
import { endTick } from '../data/change-tick.js';
import { grow } from '../data/grow.js';
import { parallaxOf, sourceOf, writeCant } from '../device/eye.js';
import type { ViewFrame } from '../device/frame.js';
import { PROJECTED } from '../device/light.js';
import { CALM_RADIUS, SPRITE_LIGHT, SPRITE_VIEW } from '../device/sprites.js';
import type { FlareTable, TableEntry } from '../flare/flare-table.js';
import type { Shimmer } from '../flare/shimmer.js';
import { DISC } from '../geometry/disc.js';
import { SUN_CAMERA } from '../geometry/frustum.js';
import { LISTING } from '../views/emitted-lights.js';
import type { FlareView } from '../views/view.js';
import { listSprites } from './list-sprites.js';

/** @internal */
type EmittingView = Pick<
  FlareView,
  'frame' | 'camera' | 'selection' | 'sunCameras' | 'emitted' | 'counts' | 'changedAt' | 'shadingChangedAt'
>;

/** Writes a frame's `SPRITE_VIEW`. */
export function writeSpriteView(frame: ViewFrame): void {
  const { centreX, centreY, pixelRatio, output, tint } = frame;
  const { records } = frame.sprites;
  records.set(tint, SPRITE_VIEW.tint);
  records[SPRITE_VIEW.centre] = centreX;
  records[SPRITE_VIEW.centre + 1] = centreY;
  records[SPRITE_VIEW.pixelRatio] = pixelRatio;
  records[SPRITE_VIEW.blendPower] = output === 'srgb' ? 2.4 : 1;
  records[SPRITE_VIEW.isEye] = frame.eyeOffset ? 1 : 0;
  writeCant(frame, records, SPRITE_VIEW.cant);
  // After all the room for records, so that a light which comes or goes does not move the entries.
  records[SPRITE_VIEW.firstEntry] = records.length / 4;
}

/** Lets the `SPRITE_LIGHT` at `at` shimmer. Nothing before the records knows of it, so it changes no budget and no list. */
export function applyShimmer(shimmer: Shimmer, frame: ViewFrame, at: number): void {
  const { records } = frame.sprites;
  const slot = records[at + SPRITE_LIGHT.slot];
  records[at + SPRITE_LIGHT.gain] *= shimmer.factor(shimmer, 'intensityVariation', frame, slot);
  records[at + SPRITE_LIGHT.scale] *= shimmer.factor(shimmer, 'sizeVariation', frame, slot);
}

const tracedOf = ({ emitted: { traced } }: EmittingView, slot: number): number =>
  slot < traced.length ? traced[slot] : 0;

/** Writes `SPRITE_LIGHT` number `index`, for the light in a slot. */
function writeLight(view: EmittingView, index: number, slot: number, { flare, firstRow }: TableEntry): void {
  const { projection: p, viewport, fullViewport, projected } = view.frame;
  const { records } = view.frame.sprites;
  const cameras = view.sunCameras.records;
  const at = SPRITE_VIEW.stride + index * SPRITE_LIGHT.stride;
  const from = slot * PROJECTED.stride;
  const u = slot * SUN_CAMERA.stride + SUN_CAMERA.disc + DISC.u;
  const v = slot * SUN_CAMERA.stride + SUN_CAMERA.disc + DISC.v;
  const w = p[11] * projected[from + PROJECTED.centre + 2] + (projected[from + PROJECTED.radius] > 0 ? p[15] : 0);
  const follow = flare.follow / (w * fullViewport[3]);
  for (let axis = 0; axis < 2; axis++) {
    const ndc = projected[from + PROJECTED.ndc + axis];
    // The derivative of the perspective division, along the disc's u and v.
    const byDepth = p[8 + axis] - ndc * p[11];
    const byU = p[axis] * cameras[u] + p[4 + axis] * cameras[u + 1] + byDepth * cameras[u + 2];
    const byV = p[axis] * cameras[v] + p[4 + axis] * cameras[v + 1] + byDepth * cameras[v + 2];
    records[at + SPRITE_LIGHT.ndc + axis] = ndc;
    records[at + SPRITE_LIGHT.followU + axis] = byU * follow * viewport[2 + axis];
    records[at + SPRITE_LIGHT.followV + axis] = byV * follow * viewport[2 + axis];
  }
  for (let i = 0; i < 3; i++) records[at + SPRITE_LIGHT.color + i] = projected[from + PROJECTED.color + i];
  records[at + SPRITE_LIGHT.gain] = projected[from + PROJECTED.gain];
  records[at + SPRITE_LIGHT.scale] = projected[from + PROJECTED.scale];
  records[at + SPRITE_LIGHT.parallax] = parallaxOf(view.frame, from);
  records[at + SPRITE_LIGHT.traced] = tracedOf(view, slot);
  records[at + SPRITE_LIGHT.slot] = slot;
  records[at + SPRITE_LIGHT.flareRow] = firstRow;
  if (flare.shimmer) applyShimmer(flare.shimmer, view.frame, at);
}

/** Whether the light at `from` of a frame's `projected` is within `CALM_RADIUS` of the lens's axis. */
function isNearAxis(frame: ViewFrame, from: number): boolean {
  const { viewport, fullViewport } = frame;
  const source = sourceOf(frame, from);
  const x = source[0] * viewport[2];
  const y = source[1] * viewport[3];
  return x * x + y * y < (CALM_RADIUS * fullViewport[3]) ** 2;
}

/** Writes `LISTING` number `index`, for the light in a slot. Returns whether that changed it. */
function writeListing(view: EmittingView, index: number, slot: number, entry: TableEntry): boolean {
  const { frame } = view;
  const { projected } = frame;
  const { listings } = view.emitted;
  const at = index * LISTING.stride;
  const from = slot * PROJECTED.stride;
  const x = projected[from + PROJECTED.fullNdc];
  const y = projected[from + PROJECTED.fullNdc + 1];
  const scale = projected[from + PROJECTED.scale];
  const edge = entry.stretches ? Math.min(x * x + y * y, 1) : 0;
  const hasStillCopies = entry.isAligned && isNearAxis(frame, from) ? 1 : 0;
  const isTraced = tracedOf(view, slot) < 1 ? 0 : 1;
  if (
    listings[at + LISTING.flareRow] === entry.firstRow &&
    listings[at + LISTING.scale] === scale &&
    listings[at + LISTING.edge] === edge &&
    listings[at + LISTING.hasStillCopies] === hasStillCopies &&
    listings[at + LISTING.isTraced] === isTraced
  )
    return false;
  listings[at + LISTING.flareRow] = entry.firstRow;
  listings[at + LISTING.scale] = scale;
  listings[at + LISTING.edge] = edge;
  listings[at + LISTING.hasStillCopies] = hasStillCopies;
  listings[at + LISTING.isTraced] = isTraced;
  return true;
}

/** @internal Writes one record for each selected light that flares, and lists its sprites. A device places them. */
export function emitSprites(lights: readonly (Light | undefined)[], table: FlareTable, view: EmittingView): void {
  const { frame, emitted, selection } = view;
  const { sprites, viewport, projected } = frame;
  const since = emitted.emittedAt;
  const tick = endTick();
  const length = SPRITE_VIEW.stride + frame.lightCount * SPRITE_LIGHT.stride;
  let mustList = view.changedAt > since || sprites.flares !== table.list() || sprites.records.length < length;
  const mustWriteAll =
    mustList || Math.max(view.camera.changedAt, view.shadingChangedAt, emitted.tracedChangedAt) > since;
  emitted.emittedAt = tick;
  sprites.flares = table.list();
  if (mustWriteAll) {
    sprites.records = grow(sprites.records, length);
    sprites.recordsChangedAt = tick;
    writeSpriteView(frame);
  }
  emitted.listings = grow(emitted.listings, frame.lightCount * LISTING.stride);

  let count = 0;
  let entry: TableEntry | undefined;
  for (let i = 0; viewport[2] > 0 && viewport[3] > 0 && i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    const { slot } = viewLight;
    const light = lights[slot];
    // The game may have removed the light since it was measured.
    if (!projected[slot * PROJECTED.stride + PROJECTED.gain] || light !== viewLight.light || !light.emitter) continue;
    const { flare } = light.emitter;
    const index = count++;
    const isSame =
      viewLight.changedAt <= since && emitted.lights[index] === viewLight && sprites.flareOfLight[index] === flare;
    if (isSame && !mustWriteAll && !flare.shimmer) continue;
    if (entry?.flare !== flare) entry = table.entries.get(flare) as TableEntry;
    emitted.lights[index] = viewLight;
    sprites.flareOfLight[index] = flare;
    sprites.recordsChangedAt = tick;
    writeLight(view, index, slot, entry);
    if (writeListing(view, index, slot, entry)) mustList = true;
  }
  const recordTexels = (SPRITE_VIEW.stride + count * SPRITE_LIGHT.stride) / 4;
  if (!mustList && recordTexels === sprites.recordTexels) return;
  // What lies past the end is not kept up to date.
  emitted.lights.length = count;
  sprites.recordTexels = recordTexels;
  sprites.recordsChangedAt = sprites.listsChangedAt = tick;
  view.counts.sprites = listSprites(frame, emitted.listings, count);
}
