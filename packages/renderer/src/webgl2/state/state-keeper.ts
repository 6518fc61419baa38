import type { Gpu } from '../gpu/gpu.js';
import type { SavedBindings } from './saved-bindings.js';

/**
 * Looks after the state that `SavedBindings` leaves out: blend factors, masks, the depth function and such. A plain game gets
 * it back. An engine has a cache of it, and is made to send it again.
 */
export interface StateKeeper {
  /** Learns the state of a context that is new or restored. It may wait. */
  read?(): void;
  /** Called before our passes, once the bindings are saved. */
  enter(gpu: Gpu, saved: SavedBindings): void;
  /** Called after them, once the bindings are back. */
  leave(gpu: Gpu): void;
  /** Stops following the context's calls. */
  dispose(): void;
}
