// One module for a page with an import map. It imports only `three` and `three/tsl`.
export * from '../three-webgpu/index.js';
export * from './core.js';
