// One module for a page with an import map. It imports only `three/webgpu` and `three/tsl`.
import { lateFallback } from '../three-webgpu/late-device.js';

export * from '../three-webgpu/index.js';
export * from './core.js';

// It is in this file, so no first frame need go without it.
lateFallback.get();
