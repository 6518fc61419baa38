import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import { mat4 } from 'gl-matrix';

export const QUAD = {
  positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
  indices: [0, 1, 2, 0, 2, 3],
  uvs: [0, 0, 1, 0, 1, 1, 0, 1],
};
export const CUBE = {
  positions: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [1, 2, 4].map((bit) => (corner & bit ? 1 : -1))),
  indices: [0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5],
};
export const IDENTITY = mat4.identity([]);

/** 90° high at 1280×720, so a light at (x, y, -z) is at 640 + 360·x/z, 360 + 360·y/z. */
export const PERSPECTIVE = mat4.perspective([], Math.PI / 2, 16 / 9, 0.1, 1000);

export const definitionOf = (element: object, rest: object = {}): any => ({
  version: 1,
  elements: [{ kind: 'glow', ...element }],
  ...rest,
});

export const flareOf = (element: object, rest: object = {}) => ef.createFlare(definitionOf(element, rest));

/** A world on the recording device, with the eye at the origin looking along -z. */
export function createRig(options: ef.FlaresOptions = {}, world = createWorld()) {
  const device = createRecordingDevice();
  const problems: ef.FlareProblem[] = [];
  const flares = ef.createFlares(world, { device, onProblem: (problem) => problems.push(problem), ...options });
  const view = ef.createView(flares);
  ef.setCamera(view, IDENTITY, PERSPECTIVE);
  const quad = ef.createMesh(flares, QUAD);
  return {
    world,
    device,
    flares,
    view,
    quad,
    problems,
    light(
      source: ef.LightSourceOptions = { position: [0, 0, -20], radius: 1 },
      emitter: ef.FlareEmitterOptions | null = {},
    ) {
      const entity = addEntity(world);
      ef.addLightSource(flares, entity, source);
      if (emitter) ef.addFlareEmitter(flares, entity, emitter);
      return entity;
    },
    wall(position: number[], rest: ef.OccluderOptions = {}) {
      const entity = addEntity(world);
      ef.addOccluder(flares, entity, { mesh: quad, position, ...rest });
      return entity;
    },
    frame(seconds = 1 / 60) {
      ef.renderFlares(flares, view, seconds);
      const passes = device.measured.at(-1)!;
      return { passes, kinds: passes.map((pass) => pass.kind), sprites: device.drawn.at(-1)! };
    },
    visibility: (light: number) => ef.readVisibility(flares, light, view)?.value,
  };
}
