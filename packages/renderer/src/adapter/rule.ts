import type { Vec3 } from 'ecs-flare';
import type { HostOccluderOptions } from './attached-flares.js';

/** How a node is to hide lights: what the game has stated of it, or of the nearest marked node above it. */
export interface Rule extends HostOccluderOptions {
  /** Linear r, g, b. */
  tint?: Vec3;
  /** True if it is read for stand-ins, which it hides as it would hide the engine's own lens flare. */
  asOriginal?: boolean;
}
