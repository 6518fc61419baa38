// The systems in their order, each handed the parts of the world that it uses.
import { currentTick } from '../data/change-tick.js';
import { computeSunCameras as compute } from '../systems/compute-sun-cameras.js';
import { cullOccluders as cull } from '../systems/cull-occluders.js';
import { emitSprites as emit } from '../systems/emit-sprites.js';
import { queuePasses as queue } from '../systems/queue-passes.js';
import { selectLights as select } from '../systems/select-lights.js';
import { askedForFade } from '../views/settling.js';
import type { FlareView } from '../views/view.js';
import { beginFrame, type Flares } from './flares.js';
import { enterView } from './views.js';

/** Takes up the exposure and the world's `intensity` and `tint`. Each light is shaded again if one has changed. */
function readShading({ settings }: Flares, view: FlareView): void {
  const { frame, exposed } = view;
  const factor = Math.max(frame.sceneExposure ?? frame.exposure ?? 1, 0) || 0;
  const reachesFlares = frame.output === 'linear' && frame.exposure === null;
  let isSame = factor === exposed.factor && reachesFlares === exposed.reachesFlares;
  isSame &&= frame.intensity === settings.intensity;
  exposed.factor = factor;
  exposed.reachesFlares = reachesFlares;
  frame.intensity = settings.intensity;
  for (let i = 0; i < 3; i++) {
    isSame &&= frame.tint[i] === settings.tint[i];
    frame.tint[i] = settings.tint[i];
  }
  if (!isSame) view.shadingChangedAt = currentTick();
}

/** Brings a view's frame to the world's time. */
function startFrame({ clock, device, settings }: Flares, { frame, selection, camera, settling }: FlareView): void {
  if (camera.state === 'unset') throw new Error('ecs-flare: this view has no camera. Call setCamera first.');
  const p = camera.projection;
  const epoch = device?.epoch ?? 0;
  frame.isCut = epoch !== selection.epoch || selection.isCut;
  frame.highlights = device?.highlights ?? null;
  frame.number = clock.frameNumber;
  frame.deltaSeconds = clock.seconds - frame.seconds;
  // The last frame that `needsFrame` asks for ends each fade, also one whose cause it could not see.
  frame.endsFades = askedForFade(settling, selection.tick) && clock.seconds >= settling.endSeconds;
  frame.forward = Math.sign(p[11] || (frame.depthEncoding === 'reversed' ? -p[10] : p[10]));
  frame.flashLimit = settings.flashLimit;
  frame.seconds = clock.seconds;
  selection.epoch = epoch;
  selection.isCut = false;
}

/** System 1. Picks the lights that can flare in the view, and those that the game wants measured anyway. */
export function selectLights(flares: Flares, view: FlareView): void {
  const { lights, emitters } = flares;
  enterView(flares, view);
  lights.settle();
  emitters.settle();
  flares.shapes.settle();
  flares.emissives.settle();
  lights.detectChanges();
  startFrame(flares, view);
  readShading(flares, view);
  select(lights, emitters.component, flares.settings, view);
}

/** System 2. Points a sun camera at each selected light, with FOV = 2·acos(centre · limb), all in 64 bits. */
export function computeSunCameras(flares: Flares, view: FlareView): void {
  compute(view);
  flares.sunCameras.publish(view);
}

/** System 3. Lists, for each selected light, the occluders that may touch its sun frustum. */
export function cullOccluders(flares: Flares, view: FlareView): void {
  flares.occluders.settle();
  cull(flares.occluders, view);
}

/** System 4. Queues the occlusion and reduction passes of each method, then the pass that merges and fades. */
export function queuePasses(flares: Flares, view: FlareView): void {
  queue(view, !!flares.device);
}

/** System 5. Places the sprites of each selected light on the line from the light through the view's centre. */
export function emitSprites(flares: Flares, view: FlareView): void {
  enterView(flares, view);
  flares.device?.chooseTraced?.(view);
  emit(flares.lights.slots, flares.emitters.flareTable, view);
}

/** Hands the view's queued passes to the device. */
export function submitPasses(flares: Flares, view: FlareView): void {
  flares.device?.measure(view.frame);
}

/** Hands the view's emitted sprites to the device. */
export function submitSprites(flares: Flares, view: FlareView): void {
  if (!flares.device) throw new Error('ecs-flare: drawing needs a GPU. Pass a device to createFlares.');
  flares.device.draw(view.frame);
}

const MEASURE = [
  selectLights, // which lights matter to this view
  computeSunCameras, // a camera that each of them fills
  cullOccluders, // what lies in each camera's frustum
  queuePasses, // occlusion, reduction and fade, as plain data
  submitPasses,
];

/**
 * Measures the view's lights. With texture masking and ray casting it can come before the scene is drawn. The
 * screen-space methods need the scene in the bound target.
 */
export function measureFlares(flares: Flares, view: FlareView): void {
  for (let i = 0; i < MEASURE.length; i++) MEASURE[i](flares, view);
}

/** Draws the flares of the view's last measurement into the bound target. */
export function drawFlares(flares: Flares, view: FlareView): void {
  emitSprites(flares, view);
  submitSprites(flares, view);
}

/** A whole frame, to call after the scene is drawn: `beginFrame`, then each view is measured and drawn. */
export function renderFlares(flares: Flares, views: FlareView | readonly FlareView[], deltaSeconds: number): void {
  beginFrame(flares, deltaSeconds);
  for (const view of (Array.isArray(views) ? views : [views]) as FlareView[]) {
    measureFlares(flares, view);
    drawFlares(flares, view);
  }
}
