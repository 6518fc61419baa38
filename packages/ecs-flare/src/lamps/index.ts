export type { FoundLamp } from './describe.js';
export { findLamps, findLampsInSteps } from './find-lamps.js';
export type { EmissiveMap, GlowingSurface, Wrap } from './surface.js';
