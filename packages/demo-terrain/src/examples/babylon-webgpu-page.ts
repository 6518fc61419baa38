import { frameWebGPUExample } from './frame.js';

if (await frameWebGPUExample('Babylon.js on WebGPU. See docs/webgpu.md.', false)) await import('./babylon-webgpu.js');
