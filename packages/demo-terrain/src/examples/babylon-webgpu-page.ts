import { frameWebGPUExample } from './frame.js';

if (await frameWebGPUExample('Babylon.js on WebGPU. The code is in docs/webgpu.md.', false))
  await import('./babylon-webgpu.js');
