// Shared with the renderer package, whose version moves in step with this one. Not for games: it has no stable API.
export * from '../checks/arguments.js';
export { grow, powerOfTwo } from '../data/grow.js';
export * from '../data/layout.js';
export * from '../device/frame.js';
export * from '../device/known.js';
export * from '../device/light.js';
export { internMethod } from '../device/method-names.js';
export * from '../device/passes.js';
export * from '../device/sprites.js';
export { type CompiledFlare, isFlare } from '../flare/flare.js';
export { seededRandom } from '../flare/random.js';
export { parseJson } from '../format/json-text.js';
export type { AlphaMaskData } from '../geometry/alpha-mask.js';
export { DISC } from '../geometry/disc.js';
export { type MeshData, PATCH_TRIANGLES } from '../geometry/mesh.js';
export { createScreenQueue } from '../methods/screen-queue.js';
export type { QueuedMethod } from '../views/view.js';
export { isHeld } from '../world/visibility.js';
