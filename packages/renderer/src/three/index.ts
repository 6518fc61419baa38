export type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
export type { HostOptions } from '../hosts/host.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { HostFlares } from '../webgl2-host/create-host.js';
export type { ThreeFlares } from './attach.js';
export { attachFlares } from './attach.js';
export { Lensflare } from './lensflare.js';
export { LensflareElement } from './lensflare-element.js';
