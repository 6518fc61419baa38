import { reject } from '../checks/arguments.js';
import { currentTick } from '../data/change-tick.js';
import { configureView, createViewState, type FlareView, type ViewOptions } from '../views/view.js';
import type { Flares } from './flares.js';

/** Makes a view. Give each camera, eye or part of a split screen its own. */
export function createView(flares: Flares, options: ViewOptions = {}): FlareView {
  const view = createViewState(flares.emitters.flareTable, flares.clock.seconds);
  view.frame.depthZeroToOne = !!flares.device?.depthZeroToOne;
  configureView(view, options);
  flares.views.add(view);
  return view;
}

/** Frees a view and what the device holds for it. */
export function freeView(flares: Flares, view: FlareView): void {
  if (flares.views.delete(view)) flares.device?.release(view.frame);
}

/** Throws unless the view is a live one of these flares. */
export function checkView(flares: Flares, view: FlareView): void {
  if (!flares.views.has(view)) reject('view', view, 'from createView on these flares, and not freed');
}

/** Checks a view, and works out where its picture lies in the target. */
export function enterView(flares: Flares, view: FlareView): void {
  checkView(flares, view);
  const viewport = view.viewport ?? flares.device?.defaultViewport(view.frame.target);
  const { tile, frame } = view;
  if (viewport) frame.viewport.set(viewport);
  for (let axis = 0; axis < 2; axis++) {
    const size = frame.viewport[2 + axis] / (tile ? tile[2 + axis] : 1);
    const start = frame.viewport[axis] - (tile ? tile[axis] * size : 0);
    if (start !== frame.fullViewport[axis] || size !== frame.fullViewport[2 + axis]) view.changedAt = currentTick();
    frame.fullViewport[axis] = start;
    frame.fullViewport[2 + axis] = size;
  }
  const p = frame.projection;
  // An orthographic lens has no axis of its own, so it takes the middle of the picture.
  frame.centreX = p[11] ? p[8] / p[11] : tile ? (1 - 2 * tile[0]) / tile[2] - 1 : 0;
  frame.centreY = p[11] ? p[9] / p[11] : tile ? (1 - 2 * tile[1]) / tile[3] - 1 : 0;
}
