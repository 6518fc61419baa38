export type { AttachedFlares, CameraChoice, DrawOptions, HostOccluderOptions } from '../adapter/attached-flares.js';
export type { HostFlareOptions } from '../adapter/light-entity.js';
export type { HostOptions, Placement } from '../adapter/options.js';
export type { ConvertedFlare } from '../babylon/convert.js';
export { convertLensFlareSystem } from '../babylon/convert.js';
export type { BabylonOptions } from '../babylon/options.js';
export type { BabylonOccluder } from '../babylon/scene-reader.js';
export type { BabylonWebGPUFlares } from './attach.js';
export { attachFlares } from './attach.js';
