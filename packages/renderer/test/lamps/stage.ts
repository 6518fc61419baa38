// Generated models on the adapter that needs no GPU.
import { query } from 'bitecs';
import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { createStubAdapter } from '../three/stub-adapter.js';

export const glowing = (emissive: THREE.ColorRepresentation = 0xffffff, more: object = {}) =>
  new THREE.MeshStandardMaterial({ emissive, ...more });

export const ball = (x = 0, radius = 0.2) => new THREE.SphereGeometry(radius, 12, 8).translate(x, 0, 0);

/** One geometry with a ball at each x, and a group for each. */
export const balls = (...xs: number[]) =>
  mergeGeometries(
    xs.map((x) => ball(x)),
    true,
  );

/** A glowing ball whose mesh stands at x. */
export const bulb = (x = 0, material: THREE.Material = glowing()) => new THREE.Mesh(ball(), material).translateX(x);

export const group = (...children: THREE.Object3D[]) => new THREE.Group().add(...children);

const round = (value: number) => Math.round(value * 100) / 100 + 0;

/** A scene with no sun, whose camera looks at the origin from 10 units along z. */
export function createStage() {
  const problems: string[] = [];
  const stub = createStubAdapter({ onProblem: ({ message }: Error) => problems.push(message) });
  const { scene, camera, sun, flares, render } = stub;
  const { world, components } = flares.core;
  const entities = () => [...query(world, [components.LightSource])];
  flares.removeFlare(sun);
  camera.position.z = 10;

  /** The lights of the world that shine, from left to right. */
  function lit() {
    const { position, color, intensity, radius, type } = components.LightSource;
    return entities()
      .filter((entity) => intensity[entity] > 0)
      .map((entity) => ({
        entity,
        type: type[entity],
        x: round(position[entity][0]),
        y: round(position[entity][1]),
        color: [...color[entity]].map(round),
        intensity: round(intensity[entity]),
        radius: round(radius[entity]),
        weight: components.FlareEmitter.intensity[entity],
      }))
      .sort((a, b) => a.x - b.x);
  }

  /** Renders until all lamps are found, and returns those that shine. */
  async function settle() {
    // The stub has no rehearsal, so a render stands for it.
    const prepared = flares.prepare(camera);
    render();
    await prepared;
    render();
    if (stub.errors.length) throw new Error(stub.errors[0]);
    return lit();
  }

  function show(model: THREE.Object3D, options?: Parameters<typeof flares.addFlare>[1]) {
    scene.add(model);
    flares.addFlare(model, options);
    return settle();
  }
  return { ...stub, problems, entities, lit, settle, show };
}

export const xsOf = (lamps: { x: number }[]) => lamps.map(({ x }) => x);
