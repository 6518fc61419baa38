import { readback } from '@ecs-flare/renderer';
import { nameOfGpu } from '../app/page.js';
import { breathe, capture, createContext, discard, finish } from './contender.js';
import { type Figure, median, toFigure } from './figure.js';
import { type CaseName, lineUpOthers, lineUpOurs, sceneOf } from './line-up.js';
import { type Cost, type Effort, measureCosts, psnr, type Revision } from './measure.js';
import { createOurs } from './ours.js';
import { streetScene, sunScene } from './scenes.js';

export { createGameContender, runFirstFrame, runGame } from './game-suite.js';
export { CASES } from './line-up.js';
export { lineUpOurs };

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

/** The name of the GPU, or of the software that stands in for one. */
export function rendererName(): string {
  const { gl } = createContext();
  const name = nameOfGpu(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

/** Runs all systems on one scene. With a `revision`, ours from that run beside them. */
export async function runScene(
  name: CaseName,
  lights: number,
  effort: Effort,
  revision?: Revision,
): Promise<SceneResult> {
  const scene = sceneOf(name, lights);
  // The revision shares no code with the peers, so beside one neither do we.
  const own: { lineUpOurs: typeof lineUpOurs } = revision ? await import(`${import.meta.url}?ours`) : { lineUpOurs };
  const contenders = await own.lineUpOurs(name, lights);
  if (revision) {
    const other: { lineUpOurs: typeof lineUpOurs } = await import(revision.url);
    for (const [system, contender] of Object.entries(await other.lineUpOurs(name, lights)))
      contenders[`${system} @ ${revision.name}`] = contender;
  }
  Object.assign(contenders, await lineUpOthers(name, lights));
  try {
    const costs = await measureCosts(contenders, effort);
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
 * overlap with the GPU's; the blocking readback does not. `signal` ends it between two batches of frames.
 */
export async function runMaughan(cpuWorkMs: number, signal?: AbortSignal): Promise<MaughanResult> {
  const scene = sunScene();
  // The scene has no sun's disc to count, so each pixel counts. That changes the value and not the wait.
  const pair = [createOurs(scene), createOurs(scene, { method: readback({ threshold: 0 }) })];
  const rates: number[][] = [[], []];
  const frames = 8;
  for (let round = -1; round < 5; round++) {
    for (const [i, { gpu: gl, frame }] of pair.entries()) {
      await breathe();
      if (signal?.aborted) break;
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
  signal?.throwIfAborted();
  return { cpuWorkMs, textureMask: toFigure(rates[0], median), readback: toFigure(rates[1], median) };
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
  return median(samples.slice(-30).filter((bytes) => bytes >= 0));
}
