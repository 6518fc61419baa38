// One file for a script tag, beside Babylon.js's own. Its global has another name, so that a page can load both adapters.
import * as adapter from '../babylon-webgpu/index.js';
import * as device from '../webgpu/index.js';
import * as core from './core.js';

declare global {
  /** The core, the presets, the WebGPU device's plugins and methods, and the adapter for Babylon's `WebGPUEngine`. */
  var EcsFlareWebGPU: typeof core & typeof device & typeof adapter;
}

globalThis.EcsFlareWebGPU = { ...core, ...device, ...adapter };
