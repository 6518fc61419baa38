import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { addEntity, createWorld } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  addOccluder,
  createFlares,
  createMesh,
  createView,
  type FlareDevice,
  type FlareView,
  renderFlares,
  setCamera,
  setPosition,
} from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import { mat4 } from 'gl-matrix';
import { type Figure, toFigure } from '../../../packages/demo-terrain/src/bench/figure.js';
import { readReference } from '../scene/accuracy.js';

/** The systems' cost in a world of one size. */
export interface ScalingResult {
  lights: number;
  occluders: number;
  occludersInEachFrustum: number;
  frameMs: Figure;
  megabytes: number;
}

const VIEWPORT = [0, 0, 1280, 720];
const idle = (): void => undefined;
const NO_GPU: FlareDevice = { epoch: 0, defaultViewport: () => VIEWPORT, measure: idle, draw: idle, release: idle };

/** Each lamp and a tenth of the boxes move in each frame. A larger world has smaller things, so each frustum holds as many. */
function createTown(size: number): { view: FlareView; frame(number: number): void } {
  const random = seededRandom(size);
  const flares = createFlares(createWorld(), { device: NO_GPU });
  const mesh = createMesh(flares, readReference('street').scene.meshes.box);
  const small = 0.25 / Math.sqrt(size);
  const place = (near: number, far: number): Float64Array => {
    const depth = near + random() * (far - near);
    return new Float64Array([(random() - 0.5) * 1.5 * depth, (random() - 0.5) * 0.85 * depth, -depth]);
  };
  // Flat lists, so that the game's own cache misses are not counted as the systems'.
  const movers: number[] = [];
  const homes: number[] = [];
  for (let i = 0; i < 10_400 * size; i++) {
    const entity = addEntity(flares.world);
    const isLight = i < 400 * size;
    const home = isLight ? place(100, 140) : place(30, 120);
    if (isLight) {
      addLightSource(flares, entity, { position: home, radius: small * 2 });
      addFlareEmitter(flares, entity);
    } else addOccluder(flares, entity, { mesh, position: home, scale: [small, small, small] });
    if (!isLight && i % 10) continue;
    movers.push(entity);
    homes.push(...home);
  }
  const view = createView(flares);
  setCamera(view, mat4.create(), mat4.perspective([], 0.87, 16 / 9, 0.1, 1000));
  const position = new Float64Array(3);
  return {
    view,
    frame(number): void {
      for (let i = 0; i < movers.length; i++) {
        position[0] = homes[i * 3] + Math.sin(number * 0.1 + i) * small * 4;
        position[1] = homes[i * 3 + 1];
        position[2] = homes[i * 3 + 2];
        setPosition(flares, movers[i], position);
      }
      renderFlares(flares, view, 1 / 60);
    },
  };
}

/** Runs the systems alone on 400 lights and 10,000 occluders, and on ten times both, alternately. */
export function runScaling(): ScalingResult[] {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const used = (): number => {
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const warm = createTown(1);
  for (let frame = 0; frame < 200; frame++) warm.frame(frame);
  const towns = [1, 10].map((size) => {
    const before = used();
    const town = createTown(size);
    for (let frame = 0; frame < 20; frame++) town.frame(frame);
    return { ...town, size, bytes: used() - before, samples: [] as number[] };
  });
  warm.frame(0);
  for (let round = 0; round < 21; round++) {
    for (const { frame, samples } of towns) {
      const start = performance.now();
      for (let i = 0; i < 5; i++) frame(round * 5 + i);
      samples.push((performance.now() - start) / 5);
    }
  }
  return towns.map(({ view: { stats }, size, bytes, samples }) => ({
    lights: stats.lights,
    occluders: 10_000 * size,
    occludersInEachFrustum: stats.occluders / stats.lights,
    frameMs: toFigure(samples, (some) => Math.min(...some)),
    megabytes: bytes / 1e6,
  }));
}
