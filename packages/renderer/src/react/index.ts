'use client';

export type { HostOccluderOptions } from '../hosts/attached-flares.js';
export type { HostFlareOptions } from '../hosts/light-sync.js';
export type { CanvasFlares, FlaresProps } from './flares.js';
export { Flares, useFlares } from './flares.js';
export type { OccluderProps } from './marks.js';
export { Flare, Occluder } from './marks.js';
export { useFlareVisibility } from './use-visibility.js';
