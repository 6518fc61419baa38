import type { FlareView } from '../views/view.js';
import { beginFrame, type Flares } from '../world/flares.js';
import { computeSunCameras } from './compute-sun-cameras.js';
import { cullOccluders } from './cull-occluders.js';
import { emitSprites } from './emit-sprites.js';
import { queuePasses } from './queue-passes.js';
import { selectLights } from './select-lights.js';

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
