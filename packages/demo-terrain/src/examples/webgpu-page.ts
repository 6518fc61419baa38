import { frameWebGPUExample } from './frame.js';

if (await frameWebGPUExample('Plain WebGPU. See docs/webgpu.md.')) await import('./webgpu.js');
