export type { CameraChoice, HostFlares, HostOptions } from '../hosts/host.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { BabylonFlares, BabylonOptions } from './attach.js';
export { attachFlares } from './attach.js';
export type { ConvertedFlare } from './convert.js';
export { convertLensFlareSystem } from './convert.js';
