import type { ViewState } from './eye-pass.js';

/** A pixel ratio and an exposure from an engine, as a view takes them. A game may fade its exposure to 0. */
export const inRange = (pixelRatio: number, exposure: number): ViewState => ({
  pixelRatio: Math.min(Math.max(pixelRatio, 0.01), 100) || 1,
  exposure: Math.min(Math.max(exposure, 1e-30), 1e30) || 1,
});
