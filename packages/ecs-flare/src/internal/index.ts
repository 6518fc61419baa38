// Shared with the renderer package, whose version moves in step with this one. Not for games: it has no stable API.
export * from '../checks/arguments.js';
export * from '../device/frame.js';
export { grow } from '../device/grow.js';
export { intern } from '../device/intern.js';
export { mergeKnown } from '../device/known.js';
export * from '../device/passes.js';
export * from '../device/sprites.js';
export { parseJson } from '../format/json-text.js';
export { seededRandom } from '../sprites/random.js';
export { isHeld } from '../views/visibility.js';
