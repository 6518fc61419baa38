import type { RendererPlugin } from '../renderer.js';

/** A plugin that makes no GL call for a view with no light. Its flares are then baked when a light first shows. */
export const fewerCalls = (): RendererPlugin => ({ name: 'fewer-calls', onWebGL2: { skipsDarkViews: true } });
