// What the lamps of models cost the main thread: following 1,024 of them, and finding those of a large mesh.
import { setImage } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/three';
import { query } from 'bitecs';
import * as THREE from 'three';
import { atRest, breathe, type Contender, discard } from './contender.js';
import type { Figure } from './figure.js';
import type { lineUpOurs } from './line-up.js';
import { type Effort, measureMainThread, type Revision } from './measure.js';
import { benchFlare } from './ours.js';
import { lampPosition, spriteTexture, streetScene } from './scenes.js';
import { createEmptyStage, createOursInThree, fillStage } from './three.js';

/** How the lamps of a search were found. */
export interface SearchResult {
  lamps: number;
  frames: number;
  /** What the flares took of a frame, in milliseconds. */
  medianMs: number;
  worstMs: number;
}

const LAMPS = 1024;

const scene = streetScene('street', LAMPS);

/** How the street's lamps are modelled. */
interface LampStyle {
  geometry: THREE.BufferGeometry;
  /** One instanced mesh, or a mesh each. */
  isInstanced: boolean;
  /** Whether they hide each other, which plain lights do not. Default false. */
  hide?: boolean;
}

async function createLamps({ geometry, isInstanced, hide }: LampStyle): Promise<Contender> {
  const stage = createEmptyStage();
  const { lamps: places, render } = fillStage(stage, isInstanced ? { ...scene, lamps: [] } : scene);
  const material = new THREE.MeshStandardMaterial({ color: 0, emissive: 0xffffff });
  let seconds = 0;
  let enabled = true;
  const flares = attachFlares(stage.renderer, stage.world, () => enabled, { clock: () => seconds });
  flares.addOccluder(stage.world);
  const options = { flare: benchFlare(scene) };
  const row = new THREE.InstancedMesh(geometry, material, isInstanced ? LAMPS : 0);
  const [position, matrix] = [[0, 0, 0], new THREE.Matrix4()];
  let placedAt = -1;
  function placeInstances(number: number): void {
    for (let i = 0; i < row.count; i++) {
      const { radius } = scene.lamps[i];
      const [x, y, z] = lampPosition(position, scene.lamps[i], i, number);
      row.setMatrixAt(i, matrix.makeScale(radius, radius, radius).setPosition(x, y, z));
    }
    row.instanceMatrix.needsUpdate = true;
    placedAt = number;
  }
  placeInstances(0);
  for (const [i, place] of places.entries()) {
    const mesh = new THREE.Mesh(geometry, material);
    mesh.scale.setScalar(scene.lamps[i].radius);
    place.add(mesh);
    flares.addFlare(mesh, options);
    if (!hide) flares.removeOccluder(mesh);
  }
  stage.world.add(row);
  if (isInstanced) flares.addFlare(row, options);
  if (!hide) flares.removeOccluder(row);
  setImage(flares.device, 'sprite', spriteTexture());
  return {
    gpu: stage.gpu,
    frame(number, withFlares): void {
      enabled = withFlares;
      if (withFlares) seconds += 1 / 60;
      if (number !== placedAt) placeInstances(number);
      render(number);
    },
  };
}

const balls = { geometry: new THREE.SphereGeometry(1, 12, 8), isInstanced: true };

/** The ways to have 1,024 lamps. */
export const WAYS: Record<string, () => Promise<Contender>> = {
  'plain lights': async () => createOursInThree(scene, createEmptyStage(), attachFlares),
  'instanced balls': () => createLamps(balls),
  'instanced boxes': () => createLamps({ geometry: new THREE.BoxGeometry(3, 1.4, 0.6), isInstanced: true }),
  'instanced balls at rest': async () => atRest(await createLamps(balls)),
  'instanced balls that hide each other': () => createLamps({ ...balls, hide: true }),
  'a mesh for each ball': () => createLamps({ ...balls, isInstanced: false }),
};

/** What each of those adds to the main thread's frame in three.js, in milliseconds. */
export async function runLamps(effort: Effort, revision?: Revision): Promise<Record<string, Figure>> {
  const contenders: Record<string, Contender> = {};
  for (const name of Object.keys(WAYS)) {
    // Each gets a copy of the code, as the revision has. Code that has run all of them is about a tenth slower.
    const copy: { WAYS: typeof WAYS } = await import(`${import.meta.url}?${encodeURIComponent(name)}`);
    contenders[name] = await copy.WAYS[name]();
  }
  if (revision) {
    const other: { lineUpOurs: typeof lineUpOurs } = await import(revision.url);
    contenders[`plain lights @ ${revision.name}`] = (await other.lineUpOurs('street', LAMPS))['ecs-flare in three'];
  }
  try {
    const costs = await measureMainThread(Object.values(contenders), effort);
    return Object.fromEntries(Object.keys(contenders).map((name, i) => [name, costs[i].addedMs]));
  } finally {
    for (const { gpu } of Object.values(contenders)) discard(gpu);
  }
}

/** Times each frame while the lamps are found on a ball of 200,000 triangles, whose 2K map lights 24 spots. */
export async function runSearch(): Promise<SearchResult> {
  const { gl, renderer, world, camera } = createEmptyStage();
  const pen = new OffscreenCanvas(2048, 2048).getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.fillRect(0, 0, 2048, 2048);
  pen.fillStyle = '#fc8';
  for (let i = 0; i < 24; i++) pen.fillRect(100 + (i % 8) * 250, 600 + (i >> 3) * 400, 20 + i * 4, 60);
  const emissiveMap = Object.assign(new THREE.CanvasTexture(pen.canvas), { colorSpace: THREE.SRGBColorSpace });
  const material = new THREE.MeshStandardMaterial({ emissive: 0xffffff, emissiveMap });
  const model = new THREE.Mesh(new THREE.SphereGeometry(1, 400, 251), material).translateZ(-4);
  const flares = attachFlares(renderer, world.add(model), { placement: 'manual' });
  // Only the search is to be timed, so the lamps are behind the eye that it draws for, and nothing hides them.
  const away = camera.clone().rotateY(Math.PI);
  flares.addOccluder(new THREE.Group());
  renderer.render(world, camera);
  // A first flare links the shaders.
  flares.addFlare(world.add(new THREE.PointLight()).children[1]);
  await flares.prepare(away);
  flares.draw(away);
  await breathe(500);
  flares.addFlare(model, { maxLamps: 24 });
  const countLamps = (): number => query(flares.core.world, [flares.core.components.LightSource]).length - 1;
  const times: number[] = [];
  do {
    await breathe(16);
    const start = performance.now();
    flares.draw(away);
    times.push(performance.now() - start);
  } while (countLamps() < 2 && times.length < 2000);
  const lamps = countLamps();
  discard(gl);
  times.sort((a, b) => a - b);
  return { lamps, frames: times.length, medianMs: times[times.length >> 1], worstMs: times[times.length - 1] };
}
