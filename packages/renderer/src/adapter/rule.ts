import type { HostOccluderOptions } from './attached-flares.js';

/** How a node is to hide lights: what the game has stated of it, or of the nearest marked node above it. */
export interface Rule extends HostOccluderOptions {
  /** True while nothing is marked, and the engine's own lens flare is to be matched. */
  asOriginal?: boolean;
}
