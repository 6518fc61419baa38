import { frameWebGPUExample } from './frame.js';

if (await frameWebGPUExample('Plain WebGPU. The code is in docs/webgpu.md.')) await import('./webgpu.js');
