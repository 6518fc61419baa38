// Shared with the renderer package, whose version moves in step with this one. Not for games: it has no stable API.
export * from '../checks/arguments.js';
export * from '../device/frame.js';
export { grow, powerOfTwo } from '../device/grow.js';
export { intern } from '../device/intern.js';
export { mergeKnown } from '../device/known.js';
export * from '../device/passes.js';
export * from '../device/sprites.js';
export { parseJson } from '../format/json-text.js';
export { createScreenQueue } from '../methods/screen-queue.js';
export { type CompiledFlare, isFlare } from '../sprites/flare.js';
export { seededRandom } from '../sprites/random.js';
export type { QueuedMethod } from '../systems/queue-passes.js';
export { isHeld } from '../views/visibility.js';
