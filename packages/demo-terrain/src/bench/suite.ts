import { readback, restoreState } from '@ecs-flare/renderer';
import { attachFlares as attachToBabylon } from '@ecs-flare/renderer/babylon';
import { attachFlares as attachToThree } from '@ecs-flare/renderer/three';
import { nameOfGpu } from '../app/page.js';
import * as babylon from './babylon.js';
import { breathe, type Contender, capture, createContext, discard, finish } from './contender.js';
import { createLensContenders } from './lenses.js';
import { type Cost, type Figure, measureCosts, psnr, summarize } from './measure.js';
import { createOurs } from './ours.js';
import { createPlayCanvas, PLAYCANVAS_LIGHTS } from './playcanvas.js';
import { type BenchScene, streetScene, sunScene } from './scenes.js';
import * as three from './three.js';
import { createWebGPUContenders } from './webgpu.js';

export { runFirstFrame, runGame } from './game-suite.js';

/** A scene, on WebGL2 unless its name says otherwise. */
export type CaseName = BenchScene['name'] | 'street-webgpu' | 'lens';

/** The costs of all systems on one scene. */
export interface SceneResult {
  scene: CaseName;
  lights: number;
  costs: Record<string, Cost>;
  /** Of reduced resolution against full, where the scene has large sprites. */
  psnrDb: number | null;
}

/** Frames a second in Maughan's experiment. */
export interface MaughanResult {
  cpuWorkMs: number;
  textureMask: Figure;
  readback: Figure;
}

/** Each scene's name and number of lights. */
export const CASES: [CaseName, number][] = [
  ['street', 1],
  ['street', 16],
  ['street', 32],
  ['street', 256],
  ['street', 1024],
  ['cinematic', 16],
  ['sun', 1],
  ['street-webgpu', 1],
  ['street-webgpu', 1024],
  ['lens', 1],
  ['lens', 2],
  ['lens', 1024],
];

/** The name of the GPU, or of the software that stands in for one. */
export function rendererName(): string {
  const { gl } = createContext();
  const name = nameOfGpu(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

async function createWebGL2Contenders(scene: BenchScene): Promise<Record<string, Contender>> {
  const { name } = scene;
  const lights = scene.lamps.length;
  const contenders: Record<string, Contender> = {
    'ecs-flare': createOurs(scene),
    'ecs-flare in three': three.createOursInThree(scene, three.createEmptyStage(), attachToThree),
    'ecs-flare in babylon': await babylon.createOursInBabylon(scene, babylon.createEmptyStage(), attachToBabylon),
    three: three.createThree(scene),
    babylon: await babylon.createBabylon(scene),
  };
  if (name === 'street' && lights <= PLAYCANVAS_LIGHTS) {
    contenders.playcanvas = createPlayCanvas(scene, 0.5);
    contenders['playcanvas at full resolution'] = createPlayCanvas(scene, 1);
  }
  if (name === 'cinematic')
    contenders['ecs-flare at full resolution'] = createOurs(scene, { reducedResolution: false });
  if (name === 'street' && lights === 1)
    contenders['ecs-flare with restoreState'] = createOurs(scene, { plugins: [restoreState()] });
  return contenders;
}

/** Runs all systems on one scene. `onProgress` gets the part that is done, 0 to 1. */
export async function runScene(
  name: CaseName,
  lights: number,
  onProgress: (done: number) => void = () => undefined,
): Promise<SceneResult> {
  const scene = name === 'sun' ? sunScene() : streetScene(name === 'cinematic' ? name : 'street', lights);
  const contenders = await (name === 'lens'
    ? createLensContenders
    : name === 'street-webgpu'
      ? createWebGPUContenders
      : createWebGL2Contenders)(scene);
  try {
    const costs = await measureCosts(contenders, onProgress);
    let psnrDb: number | null = null;
    if (name === 'cinematic') {
      const pair = [true, false].map((reducedResolution) => createOurs(scene, { reducedResolution }));
      psnrDb = psnr(capture(pair[0], 0, true), capture(pair[1], 0, true));
      for (const { gpu } of pair) discard(gpu);
    }
    return { scene: name, lights, costs, psnrDb };
  } finally {
    for (const { gpu } of Object.values(contenders)) discard(gpu);
  }
}

/**
 * Maughan's experiment: frames run back to back, each with some CPU work and one sun. Texture masking lets that work
 * overlap with the GPU's; the blocking readback does not.
 */
export async function runMaughan(cpuWorkMs: number): Promise<MaughanResult> {
  const scene = sunScene();
  // The scene has no sun's disc to count, so each pixel counts. That changes the value and not the wait.
  const pair = [createOurs(scene), createOurs(scene, { method: readback({ threshold: 0 }) })];
  const rates: number[][] = [[], []];
  const frames = 8;
  for (let round = -1; round < 5; round++) {
    for (const [i, { gpu: gl, frame }] of pair.entries()) {
      await breathe();
      const start = performance.now();
      for (let number = 0; number < frames; number++) {
        for (const until = performance.now() + cpuWorkMs; performance.now() < until; );
        frame(number, true);
        gl.flush();
      }
      finish(gl);
      if (round >= 0) rates[i].push((frames * 1000) / (performance.now() - start));
    }
  }
  for (const { gpu } of pair) discard(gpu);
  return { cpuWorkMs, textureMask: summarize(rates[0]), readback: summarize(rates[1]) };
}

/** The bytes that one steady frame of ours allocates. It needs Chromium's `--enable-precise-memory-info`. */
export async function runAllocation(lights: number): Promise<number> {
  const ours = createOurs(streetScene('street', lights));
  const heap = (): number => (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
  const frames = 20;
  const samples: number[] = [];
  // The compiler needs thousands of frames to reach code that runs once in each. Drawing is all that is slow about
  // them, and the heap does not see it.
  ours.gpu.drawArrays = ours.gpu.drawElements = (): void => undefined;
  for (let round = 0; round < 200; round++) {
    const before = heap();
    for (let frame = 0; frame < frames; frame++) ours.flaresOnly(frame);
    samples.push((heap() - before) / frames);
    finish(ours.gpu);
    await breathe();
  }
  discard(ours.gpu);
  // A round with a collection in it reads below zero.
  return summarize(samples.slice(-30).filter((bytes) => bytes >= 0)).median;
}
