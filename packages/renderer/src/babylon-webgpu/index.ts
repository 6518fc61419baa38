export type { ConvertedFlare } from '../babylon/convert.js';
export { convertLensFlareSystem } from '../babylon/convert.js';
export type { BabylonOptions } from '../babylon/draw-phases.js';
export type { BabylonOccluder } from '../babylon/scene-reader.js';
export type { AttachedFlares, CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
export type { HostOptions } from '../hosts/host-options.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { BabylonWebGPUFlares } from './attach.js';
export { attachFlares } from './attach.js';
