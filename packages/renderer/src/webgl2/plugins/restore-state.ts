import type { RendererPlugin } from '../renderer.js';

/**
 * A plugin that asks the context for the state to put back, in each call. That waits for the GPU. It is for a game whose GL
 * calls the renderer cannot follow, because it took the context's methods before the renderer was made.
 */
export const restoreState = (): RendererPlugin => ({ name: 'restore-state', onWebGL2: { rereadsState: true } });
