import { breathe, type Contender, capture, finish, withoutDraws } from './contender.js';

/** A median, and the distance between the quartiles. */
export interface Figure {
  median: number;
  spread: number;
}

/** What a system's flares add to a frame. */
export interface Cost {
  mainThreadMs: Figure;
  frameMs: Figure;
  drawCalls: number;
  /** The light that they add, in full-white pixels. */
  light: number;
}

/** A scene runs until its time is up, within these numbers of rounds, so that a slow machine still ends in minutes. */
const MIN_ROUNDS = 9;
const MAX_ROUNDS = 61;
const BUDGET_MS = 25_000;

/** A run of frames lasts about this long, so that small costs stand out from the noise. */
const RUN_MS = 150;
const MAX_RUN = 25;

const WARM_UP_MS = 2500;

/** The median and the spread of some samples. */
export function summarize(samples: number[]): Figure {
  const sorted = [...samples].sort((a, b) => a - b);
  const at = (part: number): number => sorted[Math.round((sorted.length - 1) * part)];
  return { median: at(0.5), spread: at(0.75) - at(0.25) };
}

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

async function time({ gpu, frame }: Contender, number: number, withFlares: boolean): Promise<number[]> {
  const start = performance.now();
  frame(number, withFlares);
  const issued = performance.now();
  await finish(gpu);
  return [issued - start, performance.now() - start];
}

/** Runs a contender until its pixels show flares, and then until the compiler has settled. */
async function warmUp(name: string, contender: Contender): Promise<void> {
  for (let tries = 0; addedLight(contender) < 1; tries++) {
    if (tries === 100) throw new Error(`${name} draws no flares, so timing it would mean nothing.`);
    await breathe(50);
  }
  // Code that runs once in a frame takes a thousand frames to be compiled, as it would be early in any game.
  await withoutDraws(contender.gpu, async () => {
    for (let frame = 0, end = performance.now() + WARM_UP_MS; frame < 1500 && performance.now() < end; frame++) {
      await time(contender, frame, frame % 8 > 0);
      if (frame % 50 === 0) await breathe();
    }
  });
  for (const withFlares of [false, true]) await time(contender, 0, withFlares);
}

/** The median times of some frames. The first does not count, since it pays for the switch from something else. */
async function timeRun(contender: Contender, round: number, withFlares: boolean, frames: number): Promise<number[]> {
  const times: number[][] = [];
  for (let i = 0; i <= frames; i++) times.push(await time(contender, round * MAX_RUN + i, withFlares));
  times.shift();
  return [0, 1].map((measure) => summarize(times.map((both) => both[measure])).median);
}

/**
 * Times the contenders in turn, round after round. Each sample is a run of frames with flares less the same run without,
 * taken back to back and in alternating order, so that drift and noise fall on all alike.
 */
export async function measureCosts(
  contenders: Record<string, Contender>,
  onProgress: (done: number) => void,
): Promise<Record<string, Cost>> {
  const entries = [];
  for (const [name, contender] of Object.entries(contenders)) {
    await warmUp(name, contender);
    const frames = Math.min(Math.ceil(RUN_MS / (await time(contender, 0, true))[1]), MAX_RUN);
    entries.push({ name, contender, frames, samples: [] as number[][] });
  }
  const start = performance.now();
  for (let round = 0; ; round++) {
    const done = Math.min(round / MIN_ROUNDS, Math.max(round / MAX_ROUNDS, (performance.now() - start) / BUDGET_MS));
    if (done >= 1) break;
    onProgress(done);
    for (let turn = 0; turn < entries.length; turn++) {
      const { contender, frames, samples } = entries[(turn + round) % entries.length];
      await breathe();
      const pair = [
        await timeRun(contender, round, round % 2 === 0, frames),
        await timeRun(contender, round, round % 2 === 1, frames),
      ];
      const [lit, plain] = round % 2 ? pair.reverse() : pair;
      samples.push([lit[0] - plain[0], lit[1] - plain[1]]);
    }
  }
  const costs: Record<string, Cost> = {};
  for (const { name, contender, samples } of entries) {
    const [mainThreadMs, frameMs] = [0, 1].map((measure) => summarize(samples.map((sample) => sample[measure])));
    const drawCalls = (await countDraws(contender, true)) - (await countDraws(contender, false));
    costs[name] = { mainThreadMs, frameMs, drawCalls, light: addedLight(contender) };
  }
  return costs;
}

/** The peak signal-to-noise ratio of two RGBA pictures, in decibels. */
export function psnr(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) if (i % 4 < 3) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 * 255 * a.length * 0.75) / Math.max(sum, 1));
}
