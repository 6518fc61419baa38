// All that only three's WebGL2 fallback needs. It loads by `import()`, so that a player with WebGPU never fetches it.
export { rehearse } from '../webgl2/prepare.js';
export { getVisibilityTexture } from '../webgl2/resolve/visibility-texture.js';
export { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
