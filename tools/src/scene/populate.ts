import { addEntity } from 'bitecs';
import { addLightSource, addOccluder, createAlphaMask, createMesh, type Flares } from 'ecs-flare';
import { mat4, quat } from 'gl-matrix';
import type { Scene, SceneOccluder } from './scene.js';

/** An occluder's matrix in 64 bits. */
export function occluderMatrix({ position, rotation = [0, 0, 0, 1], scale = [1, 1, 1] }: SceneOccluder): number[] {
  return mat4.fromRotationTranslationScale([], quat.normalize([], rotation), position, scale) as number[];
}

/** The camera's view matrix with the eye at the origin, and its projection. */
export function cameraMatrices({ camera, viewport }: Scene): { view: number[]; projection: number[] } {
  const { forward, up, fovYDeg, near, far } = camera;
  const ahead = forward.map((n) => n / Math.hypot(...forward));
  return {
    view: mat4.lookAt([], [0, 0, 0], ahead, up) as number[],
    projection: mat4.perspective([], (fovYDeg * Math.PI) / 180, viewport[0] / viewport[1], near, far) as number[],
  };
}

/** Adds a scene's occluders and lights to a world, and returns their entities in the file's order. */
export function populate(flares: Flares, scene: Scene): { lights: number[]; occluders: number[] } {
  const shared = new Map(
    Object.entries(scene.meshes).map(([name, { alpha, ...geometry }]) => {
      const alphaMask =
        alpha && createAlphaMask(flares, { width: alpha.width, height: alpha.height, data: alpha.data });
      return [name, { mesh: createMesh(flares, geometry), alphaMask, alphaCutoff: alpha?.cutoff }];
    }),
  );
  const occluders = scene.occluders.map((occluder) => {
    const entity = addEntity(flares.world);
    const { opacity, tint } = occluder;
    addOccluder(flares, entity, { ...shared.get(occluder.mesh), matrix: occluderMatrix(occluder), opacity, tint });
    return entity;
  });
  const lights = scene.lights.map(({ flare, ...light }) => {
    const entity = addEntity(flares.world);
    addLightSource(flares, entity, light);
    return entity;
  });
  return { lights, occluders };
}
