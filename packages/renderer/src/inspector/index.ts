export type { FlareInspector, InspectorOptions } from './inspect-flares.js';
export { inspectFlares } from './inspect-flares.js';
