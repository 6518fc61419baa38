import { readback, restoreState } from '@ecs-flare/renderer';
import { nameOfGpu } from '../app/page.js';
import { createBabylon, createOursInBabylon } from './babylon.js';
import { breathe, type Contender, capture, createContext, discard, finish } from './contender.js';
import { type Cost, type Figure, measureCosts, psnr, summarize } from './measure.js';
import { createOurs } from './ours.js';
import { createPlayCanvas, PLAYCANVAS_LIGHTS } from './playcanvas.js';
import { type BenchScene, streetScene, sunScene } from './scenes.js';
import { createOursInThree, createThree } from './three.js';

export { runFirstFrame, runGame } from './game-suite.js';

/** The costs of all systems on one scene. */
export interface SceneResult {
  scene: BenchScene['name'];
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
export const CASES: [BenchScene['name'], number][] = [
  ['street', 1],
  ['street', 16],
  ['street', 32],
  ['street', 256],
  ['street', 1024],
  ['cinematic', 16],
  ['sun', 1],
];

/** The name of the GPU, or of the software that stands in for one. */
export function rendererName(): string {
  const { gl } = createContext();
  const name = nameOfGpu(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

/** Runs all systems on one scene. `onProgress` gets the part that is done, 0 to 1. */
export async function runScene(
  name: BenchScene['name'],
  lights: number,
  onProgress: (done: number) => void = () => undefined,
): Promise<SceneResult> {
  const scene = name === 'sun' ? sunScene() : streetScene(name, lights);
  const contenders: Record<string, Contender> = {
    'ecs-flare': createOurs(scene),
    'ecs-flare in three': createOursInThree(scene),
    'ecs-flare in babylon': await createOursInBabylon(scene),
    three: createThree(scene),
    babylon: await createBabylon(scene),
  };
  if (name === 'street' && lights <= PLAYCANVAS_LIGHTS) {
    contenders.playcanvas = createPlayCanvas(scene, 0.5);
    contenders['playcanvas at full resolution'] = createPlayCanvas(scene, 1);
  }
  if (name === 'cinematic')
    contenders['ecs-flare at full resolution'] = createOurs(scene, { reducedResolution: false });
  if (name === 'street' && lights === 1)
    contenders['ecs-flare with restoreState'] = createOurs(scene, { plugins: [restoreState()] });
  try {
    const costs = await measureCosts(contenders, onProgress);
    let psnrDb: number | null = null;
    if (name === 'cinematic') {
      const pair = [true, false].map((reducedResolution) => createOurs(scene, { reducedResolution }));
      psnrDb = psnr(capture(pair[0], 0, true), capture(pair[1], 0, true));
      pair.forEach(discard);
    }
    return { scene: name, lights, costs, psnrDb };
  } finally {
    Object.values(contenders).forEach(discard);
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
    for (const [i, { gl, frame }] of pair.entries()) {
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
  pair.forEach(discard);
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
  ours.gl.drawArrays = ours.gl.drawElements = (): void => undefined;
  for (let round = 0; round < 200; round++) {
    const before = heap();
    for (let frame = 0; frame < frames; frame++) ours.flaresOnly(frame);
    samples.push((heap() - before) / frames);
    finish(ours.gl);
    await breathe();
  }
  discard(ours);
  // A round with a collection in it reads below zero.
  return summarize(samples.slice(-30).filter((bytes) => bytes >= 0)).median;
}
