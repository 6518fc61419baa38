export type { AttachedFlares, CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
export type { HostOptions } from '../hosts/host-options.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { HostFlares } from '../webgl2-host/webgl2-host.js';
export type { BabylonFlares, BabylonOptions } from './attach.js';
export { attachFlares } from './attach.js';
export type { ConvertedFlare } from './convert.js';
export { convertLensFlareSystem } from './convert.js';
export type { BabylonOccluder } from './scene-reader.js';
