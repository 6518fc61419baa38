// One file for a script tag, beside Babylon.js's own.
import * as adapter from '../babylon/index.js';
import * as device from '../index.js';
import * as core from './core.js';

declare global {
  /** The core, the presets, the WebGL2 device's plugins and methods, and the adapter for Babylon's `Engine`. */
  var EcsFlare: typeof core & typeof device & typeof adapter;
}

globalThis.EcsFlare = { ...core, ...device, ...adapter };
