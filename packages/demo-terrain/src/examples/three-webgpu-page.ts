import { frameExample } from './frame.js';

// Without WebGPU, three falls back to WebGL2.
if (frameExample("three.js's WebGPURenderer. See docs/webgpu.md.", false)) await import('./three-webgpu.js');
