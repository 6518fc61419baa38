export type { AttachedFlares, CameraChoice, HostOccluderOptions } from '../hosts/attached-flares.js';
export type { HostOptions } from '../hosts/host-options.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { HostFlares } from '../webgl2-host/webgl2-host.js';
export type { ThreeFlares } from './attach.js';
export { attachFlares } from './attach.js';
export { Lensflare } from './lensflare.js';
export { LensflareElement } from './lensflare-element.js';
export type { ThreeOptions } from './options.js';
