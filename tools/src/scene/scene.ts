import type { FlareDefinition } from 'ecs-flare';

/** The `--method` names. */
export const METHOD_NAMES = [
  'texture-mask',
  'occlusion-query',
  'depth-pcf',
  'readback',
  'readback-async',
  'ray-cast',
] as const;

/** One of `METHOD_NAMES`. */
export type MethodName = (typeof METHOD_NAMES)[number];

/** The `--device` names. */
export const DEVICE_NAMES = ['webgl2', 'webgpu'] as const;

/** One of `DEVICE_NAMES`. */
export type DeviceName = (typeof DEVICE_NAMES)[number];

/** A mesh of a scene file. */
export interface SceneMesh {
  positions: number[];
  indices: number[];
  uvs?: number[];
  alpha?: { width: number; height: number; data: number[]; cutoff: number };
}

/** An occluder of a scene file. */
export interface SceneOccluder {
  mesh: string;
  position: number[];
  rotation?: number[];
  scale?: number[];
  opacity?: number;
  tint?: number[];
}

/** A light of a scene file. */
export type SceneLight = { color?: number[]; flare?: string } & (
  | { type: 'directional'; toLight: number[]; angularDiameterDeg: number }
  | { type: 'point'; position: number[]; radius: number }
);

/** A scene file; docs/scene-files.md describes each field. */
export interface Scene {
  version?: 1;
  about?: string;
  viewport: [number, number];
  camera: { position: number[]; forward: number[]; up: number[]; fovYDeg: number; near: number; far: number };
  meshes: Record<string, SceneMesh>;
  occluders: SceneOccluder[];
  lights: SceneLight[];
}

/** The flares that a scene's lights name. */
export type SceneFlares = Record<string, FlareDefinition>;
