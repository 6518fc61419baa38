import { createFlare } from 'ecs-flare';
import { type Game, HEIGHT, WIDTH } from './game.js';
import { AT_ONCE, type Picture, runUntilSettled, texel } from './probe.js';

/** A small sun straight ahead. Each occluder of the engine tests is made to hide its right half. */
export function addProbeSun(game: Game, intensity = 1) {
  const sun = game.light(
    { toLight: [0, 0, -1], angularDiameterDeg: 10, alwaysMeasure: !intensity },
    { ...AT_ONCE, intensity },
  );
  return async () => {
    await runUntilSettled(game, 4);
    return Number(texel(game, sun).raw.toFixed(3));
  };
}

/** What `measure` gives after each step. */
export async function measureAfterEach(steps: (() => unknown)[], measure: () => Promise<number>) {
  const values = [];
  for (const step of steps) {
    step();
    values.push(await measure());
  }
  return values;
}

/** A square from x = 0 to 4 and y = -2 to 2. */
export const SHEET = {
  positions: [0, -2, 0, 4, -2, 0, 4, 2, 0, 0, 2, 0],
  uvs: [0, 0, 1, 0, 1, 1, 0, 1],
  indices: [0, 1, 2, 0, 2, 3],
};

/** A canvas whose top half is clear, and whose bottom half is solid white. */
export function halfClearCanvas(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  Object.assign(canvas.getContext('2d')!, { fillStyle: '#fff' }).fillRect(0, 32, 64, 32);
  return canvas;
}

/** A soft sprite with no symmetry, so that a flip or a turn would show. */
export function lopsidedSprite(withAlpha: boolean): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pixels = new Uint8ClampedArray(64 * 64 * 4).map((_, i) => {
    const [x, y] = [(i >> 2) & 63, i >> 8];
    const fade = Math.max(0, 1 - Math.hypot(x - 31.5, y - 31.5) / 31);
    return withAlpha ? [x * 4, y * 4, 200, fade * 255][i & 3] : [x * 4 * fade, y * 4 * fade, 200 * fade, 255][i & 3];
  });
  canvas.getContext('2d')!.putImageData(new ImageData(pixels, 64), 0, 0);
  return canvas;
}

/** How two pictures differ in red, green and blue, and how much light the first has over a grey. */
export function compare(original: Picture, ours: Picture) {
  const errors = Array.from(original.data, (value, i) => Math.abs(value - ours.data[i])).filter((_, i) => i % 4 < 3);
  const lit = Array.from(original.data).filter((value, i) => i % 4 < 3 && value > 40).length;
  return { worst: errors.reduce((a, b) => Math.max(a, b)), mean: errors.reduce((a, b) => a + b) / errors.length, lit };
}

export const centreOf = ({ data }: Picture, dx = 0) => data[((HEIGHT / 2) * WIDTH + WIDTH / 2 + dx) * 4];

/** A flat disc in the middle of the picture, of a given linear brightness. */
export const disc = (intensity: number) =>
  createFlare({
    version: 1,
    elements: [{ kind: 'circle', size: [0.2, 0.2], rim: 0, grain: 0, softness: 0.05, intensity }],
  });
