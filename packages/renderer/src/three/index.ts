export type { CameraChoice, HostFlares, HostOptions } from '../hosts/host.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { ThreeFlares } from './attach.js';
export { attachFlares } from './attach.js';
export { Lensflare, LensflareElement } from './lensflare.js';
