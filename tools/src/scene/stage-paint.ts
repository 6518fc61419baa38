import { mat4 } from 'gl-matrix';
import { occluderMatrix } from './populate.js';
import type { Scene, SceneOccluder } from './scene.js';

/** The colour behind a scene. */
export const SKY: number[] = [0.02, 0.03, 0.06, 1];
const GREY = [0.3, 0.32, 0.35];

/** How either stage draws an occluder: from its mesh to a `view` with the eye at the origin, and in which colour. */
export function lookOf(
  scene: Scene,
  view: number[],
  occluder: SceneOccluder,
): { modelView: number[]; paint: number[] } {
  const { opacity = 1, tint } = occluder;
  const matrix = occluderMatrix(occluder);
  for (let i = 0; i < 3; i++) matrix[12 + i] -= scene.camera.position[i];
  return {
    modelView: mat4.multiply([], view, matrix) as number[],
    paint: tint ? [...tint.map((n) => n * 0.5), Math.max(opacity, 0.3)] : [...GREY, opacity],
  };
}
