import { reject } from '../checks/arguments.js';
import { configureView, createViewState, type FlareView, type ViewOptions } from '../views/view.js';
import type { Flares } from './flares.js';

/** Makes a view. Give each camera, eye or part of a split screen its own. */
export function createView(flares: Flares, options: ViewOptions = {}): FlareView {
  const view = createViewState(flares.emitters.flareTable, flares.clock.seconds);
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

/** Checks a view, and reads its viewport into its frame. */
export function enterView(flares: Flares, view: FlareView): void {
  checkView(flares, view);
  const viewport = view.viewport ?? flares.device?.defaultViewport(view.frame.target);
  if (viewport) view.frame.viewport.set(viewport);
}
