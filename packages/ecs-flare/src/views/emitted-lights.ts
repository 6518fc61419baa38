import { layOut } from '../data/layout.js';
import type { ViewLight } from './view-light.js';

/** All of a light that decides its entries in the sprite lists. While no light's changes, the lists stay. */
export const LISTING = /* @__PURE__ */ layOut({
  flareRow: 1,
  scale: 1,
  /** How far its sprites are stretched toward the picture's edge, 0 to 1. */
  edge: 1,
  /** 1 within `CALM_RADIUS`, where a sprite that follows the axis has a copy that stands still. */
  hasStillCopies: 1,
  /** 1 when its traced ghosts have wholly taken the place of their stand-ins. */
  isTraced: 1,
});

/** What `emitSprites` last wrote for a view, so that it writes only what changes. */
export interface EmittedLights {
  /** The light of each `SPRITE_LIGHT`, and its `LISTING`. */
  readonly lights: ViewLight[];
  listings: Float64Array;
  /** The tick at which it last ran. */
  emittedAt: number;
  /** By `chooseTraced`: how far each slot's lens is traced, 0 to 1, and the tick at which any last changed. */
  traced: Float64Array;
  tracedChangedAt: number;
}
