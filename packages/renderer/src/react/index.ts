'use client';

export type { HostOccluderOptions } from '../adapter/attached-flares.js';
export type { Explanation, FlareReason } from '../adapter/explain/explanation.js';
export type { HostFlareOptions } from '../adapter/light-entity.js';
export type { CanvasFlares } from './canvas-flares.js';
export type { FlaresProps } from './flares.js';
export { Flares, useFlares } from './flares.js';
export type { OccluderProps } from './marks.js';
export { Flare, Occluder, SceneOccluder } from './marks.js';
export { useFlareVisibility } from './use-visibility.js';
