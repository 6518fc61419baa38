// Shared with the renderer package, whose version moves in step with this one. Not for games: it has no stable API.
export * from '../checks/arguments.js';
export { grow } from '../device/grow.js';
export { intern } from '../device/intern.js';
export { parseJson } from '../format/json-text.js';
export { seededRandom } from '../sprites/random.js';
