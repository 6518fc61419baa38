import { breathe, type Contender, capture, finish, withoutDraws } from './contender.js';
import { type Figure, median, toFigure } from './figure.js';

/** The main thread's time for a frame without flares, and what they add, in milliseconds. */
export interface MainThreadCost {
  ownMs: Figure;
  addedMs: Figure;
}

/** What a system's flares add to a frame. */
export interface Cost {
  mainThreadMs: Figure;
  frameMs: Figure;
  drawCalls: number;
  /** The light that they add, in full-white pixels. */
  light: number;
}

/** How long to measure, and who hears of the part that is done, 0 to 1. */
export interface Effort {
  /** For each contender and measure. */
  milliseconds: number;
  onProgress?(done: number): void;
  /** Ends the measuring between two samples, with its reason as the error. */
  signal?: AbortSignal;
}

/** Another git revision, and the address of the suite as it is bundled with that revision's packages. */
export interface Revision {
  name: string;
  url: string;
}

/** The milliseconds of a frame without flares, and with them. */
type Sample = [number, number];

/** A batch of frames lasts about this long: far above the timer's step, and short enough that some escape all noise. */
const BATCH_MS = 8;
const MAX_BATCH_FRAMES = 300;
const MIN_ROUNDS = 4;

const batchLength = (frameMs: number): number => Math.min(Math.ceil(BATCH_MS / frameMs), MAX_BATCH_FRAMES);

function addedLight(contender: Contender): number {
  const [lit, plain] = [true, false].map((withFlares) => capture(contender, 0, withFlares));
  let sum = 0;
  for (let i = 1; i < lit.length; i += 4) sum += lit[i] - plain[i];
  return sum / 255;
}

async function countDraws({ gpu, frame }: Contender, withFlares: boolean): Promise<number> {
  let count = 0;
  await withoutDraws(
    gpu,
    () => frame(1, withFlares),
    () => count++,
  );
  return count;
}

let frameNumber = 0;

/** The mean time of some frames, on the main thread alone or until the GPU has finished each. */
async function timeBatch(
  { gpu, frame }: Contender,
  frames: number,
  withFlares: boolean,
  waits: boolean,
): Promise<number> {
  let start = 0;
  // On the main thread, one frame more pays for the switch from whatever ran before.
  for (let i = waits ? 0 : -1; i < frames; i++) {
    if (i === 0) start = performance.now();
    frame(frameNumber++, withFlares);
    // Either way the task's microtasks run, which end an adapter's frame.
    await (waits ? finish(gpu) : null);
  }
  const milliseconds = (performance.now() - start) / frames;
  await finish(gpu);
  await breathe();
  return milliseconds;
}

/** Times the contenders one after another, round after round, so that drift and noise fall on all alike. */
async function takeSamples(
  contenders: Contender[],
  { milliseconds, onProgress, signal }: Effort,
  waits: boolean,
): Promise<Sample[][]> {
  const samples = contenders.map((): Sample[] => []);
  const start = performance.now();
  for (let round = 0, done = 0; round <= MIN_ROUNDS || done < 1; round++) {
    for (const [i, contender] of contenders.entries()) {
      signal?.throwIfAborted();
      const frames = batchLength(samples[i].at(-1)?.[1] ?? BATCH_MS);
      const run = async (): Promise<Sample> => [
        await timeBatch(contender, frames, false, waits),
        await timeBatch(contender, frames, true, waits),
      ];
      samples[i].push(await (waits ? run() : withoutDraws(contender.gpu, run)));
    }
    done = (performance.now() - start) / (milliseconds * contenders.length);
    onProgress?.(Math.min(done, round / MIN_ROUNDS, 1));
  }
  // The first round only finds the batches' lengths.
  return samples.map((list) => list.slice(1));
}

/** Noise only ever adds time, so the best batch with flares counts. */
const bestOf = (samples: Sample[]): number => Math.min(...samples.map(([, lit]) => lit));

/** The part of it that is not the flares'. Two batches in a row meet the same noise, which two best batches do not. */
const ownPartOf = (samples: Sample[]): number => median(samples.map(([plain, lit]) => plain / lit));

/** With the draws stubbed, so that no GPU holds the main thread up. */
export async function measureMainThread(contenders: Contender[], effort: Effort): Promise<MainThreadCost[]> {
  return (await takeSamples(contenders, effort, false)).map((samples) => ({
    ownMs: toFigure(samples, (some) => bestOf(some) * ownPartOf(some)),
    addedMs: toFigure(samples, (some) => bestOf(some) * (1 - ownPartOf(some))),
  }));
}

/** Times a batch with flares on each of two contenders, with the lamps and the eye in the same places. */
async function timeSameFrames(first: Contender, second: Contender, frames: number, waits: boolean): Promise<number[]> {
  const start = frameNumber;
  const firstMs = await timeBatch(first, frames, true, waits);
  frameNumber = start;
  return [firstMs, await timeBatch(second, frames, true, waits)];
}

/**
 * The first contender's time for a whole frame with flares, over the second's. Each round has the order
 * A, B, B, A, so that drift cancels, and the median round counts. `waits` picks the finished frame over the main thread.
 */
export async function measureRatio([a, b]: Contender[], { milliseconds }: Effort, waits: boolean): Promise<number> {
  const ratios: number[] = [];
  async function takeRounds(): Promise<void> {
    const end = performance.now() + milliseconds;
    let frames = 1;
    while (ratios.length < MIN_ROUNDS || performance.now() < end) {
      const [a1, b1] = await timeSameFrames(a, b, frames, waits);
      const [b2, a2] = await timeSameFrames(b, a, frames, waits);
      ratios.push((a1 + a2) / (b1 + b2));
      frames = batchLength(a2);
    }
  }
  await (waits ? takeRounds() : withoutDraws(a.gpu, takeRounds));
  return median(ratios);
}

/** Runs frames until a contender's flares show, and have faded in. */
export async function waitForFlares(name: string, contender: Contender, signal?: AbortSignal): Promise<void> {
  for (let tries = 0, last = 0; ; tries++) {
    signal?.throwIfAborted();
    const light = addedLight(contender);
    if (light >= 1 && light < last * 1.005) return;
    last = light;
    if (tries === 100) throw new Error(`${name} draws no flares, so timing it would mean nothing.`);
    await breathe(50);
  }
}

/** Measures the main thread, and then the finished frame with real draws, of which the median counts. */
export async function measureCosts(byName: Record<string, Contender>, effort: Effort): Promise<Record<string, Cost>> {
  const entries = Object.entries(byName);
  const contenders = Object.values(byName);
  const half = (first: number): Effort => ({
    ...effort,
    onProgress: (done) => effort.onProgress?.((first + done) / 2),
  });
  for (const [name, contender] of entries) await waitForFlares(name, contender, effort.signal);
  const mainThread = await measureMainThread(contenders, half(0));
  const finished = await takeSamples(contenders, half(1), true);
  const costs: Record<string, Cost> = {};
  for (const [i, [name, contender]] of entries.entries()) {
    costs[name] = {
      mainThreadMs: mainThread[i].addedMs,
      frameMs: toFigure(finished[i], (some) => median(some.map(([plain, lit]) => lit - plain))),
      light: addedLight(contender),
      drawCalls: (await countDraws(contender, true)) - (await countDraws(contender, false)),
    };
  }
  return costs;
}

/** The peak signal-to-noise ratio of two RGBA pictures, in decibels. */
export function psnr(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) if (i % 4 < 3) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 * 255 * a.length * 0.75) / Math.max(sum, 1));
}
