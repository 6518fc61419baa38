import { breathe, type Contender, capture, finish } from './contender.js';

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
const MIN_ROUNDS = 11;
const MAX_ROUNDS = 61;
const BUDGET_MS = 35_000;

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

function countDraws({ gl, frame }: Contender, withFlares: boolean): number {
  const calls = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const;
  let count = 0;
  for (const name of calls) {
    const draw = gl[name];
    gl[name] = (...args: unknown[]): void => {
      count++;
      Reflect.apply(draw, gl, args);
    };
  }
  frame(1, withFlares);
  for (const name of calls) Reflect.deleteProperty(gl, name);
  return count;
}

function time({ gl, frame }: Contender, number: number, withFlares: boolean): number[] {
  const start = performance.now();
  frame(number, withFlares);
  const issued = performance.now();
  finish(gl);
  return [issued - start, performance.now() - start];
}

/** Runs a contender until its pixels show flares, and then until the compiler has settled. */
async function warmUp(name: string, contender: Contender): Promise<void> {
  for (let tries = 0; addedLight(contender) < 1; tries++) {
    if (tries === 100) throw new Error(`${name} draws no flares, so timing it would mean nothing.`);
    await breathe(50);
  }
  const start = performance.now();
  for (let frame = 0; frame < 5 || (frame < 200 && performance.now() - start < 2000); frame++) {
    time(contender, frame, true);
    if (frame % 4 === 0) time(contender, frame, false);
    await breathe();
  }
}

/**
 * Times the contenders in turn, round after round. Each sample is a frame with flares less the same frame without,
 * taken back to back and in alternating order, so that drift and noise fall on all alike.
 */
export async function measureCosts(
  contenders: Record<string, Contender>,
  onProgress: (done: number) => void,
): Promise<Record<string, Cost>> {
  const entries = Object.entries(contenders).map(([name, contender]) => ({
    name,
    contender,
    samples: [] as number[][],
  }));
  for (const { name, contender } of entries) await warmUp(name, contender);
  const start = performance.now();
  for (let round = 0; ; round++) {
    const done = Math.min(round / MIN_ROUNDS, Math.max(round / MAX_ROUNDS, (performance.now() - start) / BUDGET_MS));
    if (done >= 1) break;
    onProgress(done);
    for (let turn = 0; turn < entries.length; turn++) {
      const { contender, samples } = entries[(turn + round) % entries.length];
      await breathe();
      // The first frame after another context's pays for the switch.
      time(contender, round, false);
      const pair = [0, 1].map((i) => time(contender, round, (round + i) % 2 === 0));
      const [lit, plain] = round % 2 ? pair.reverse() : pair;
      samples.push([lit[0] - plain[0], lit[1] - plain[1]]);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, contender, samples }) => [
      name,
      {
        mainThreadMs: summarize(samples.map((sample) => sample[0])),
        frameMs: summarize(samples.map((sample) => sample[1])),
        light: addedLight(contender),
        drawCalls: countDraws(contender, true) - countDraws(contender, false),
      },
    ]),
  );
}

/** The peak signal-to-noise ratio of two RGBA pictures, in decibels. */
export function psnr(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) if (i % 4 < 3) sum += (a[i] - b[i]) ** 2;
  return 10 * Math.log10((255 * 255 * a.length * 0.75) / Math.max(sum, 1));
}
