// One module for a page with an import map. It imports only `three`.
export * from '../index.js';
export * from '../three/index.js';
export * from './core.js';
