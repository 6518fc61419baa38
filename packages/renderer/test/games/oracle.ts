import { seededRandom } from 'ecs-flare/internal';
import type { Picture } from './probe.js';

/** Pixels along the side of the oracle's picture. */
export const ORACLE_SIZE = 96;

/** The background of the brighter of its two pictures. It leaves room for what adds light. */
export const ORACLE_GREY = 0.6;

/** A light in front of an eye at the origin that looks along -z. A sun has the distance `Infinity`. */
export interface Probe {
  /** The unit vector toward it. */
  way: number[];
  halfAngle: number;
  distance: number;
}

/** Left, right, bottom and top of a window around a light, at a depth of 1. */
export function windowOf({ way, halfAngle }: Probe) {
  const reach = (Math.tan(halfAngle) * 1.3) / -way[2];
  return [way[0] / -way[2] - reach, way[0] / -way[2] + reach, way[1] / -way[2] - reach, way[1] / -way[2] + reach];
}

/** How much of the background shows over a light's disc, from the engine's pictures of its window over grey and black. */
export function shownThrough(probe: Probe, grey: Picture, black: Picture) {
  const [left, right, bottom, top] = windowOf(probe);
  const sums = [0, 0, 0, 0];
  for (let i = 0; i < ORACLE_SIZE ** 2; i++) {
    const x = left + (((i % ORACLE_SIZE) + 0.5) / ORACLE_SIZE) * (right - left);
    const y = bottom + ((Math.floor(i / ORACLE_SIZE) + 0.5) / ORACLE_SIZE) * (top - bottom);
    const along = x * probe.way[0] + y * probe.way[1] - probe.way[2];
    if (along / Math.hypot(x, y, 1) < Math.cos(probe.halfAngle)) continue;
    // A pixel's area on the plane across the light's own axis.
    const weight = along ** -3;
    sums[0] += weight * Math.max(...[0, 1, 2].map((k) => grey.data[i * 4 + k] - black.data[i * 4 + k]));
    sums[1] += weight;
  }
  return sums[0] / sums[1] / (ORACLE_GREY * 255);
}

/** The dice of one random scene. */
export function createDice(seed: number) {
  const random = seededRandom(seed);
  const between = (min: number, max: number) => min + random() * (max - min);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const probes = [Infinity, Infinity, 24].map((distance): Probe => {
    const [x, y] = [between(-0.3, 0.3), between(-0.2, 0.2)];
    return { way: [x, y, -1].map((n) => n / Math.hypot(x, y, 1)), halfAngle: between(0.02, 0.06), distance };
  });
  return {
    between,
    pick,
    probes,
    chance: (odds: number) => random() < odds,
    /** A place near the line to a light, and a size that covers part of it there. Some lie behind the lamp. */
    place() {
      const { way, halfAngle } = pick(probes);
      const away = pick([between(4, 16), between(4, 16), between(32, 40)]);
      const size = away * halfAngle * between(1.2, 2.5);
      return { position: way.map((n, i) => n * away + (i < 2 ? between(-0.7, 0.7) * size : 0)), size };
    },
  };
}

export type Dice = ReturnType<typeof createDice>;

/** The options of `Game.light` for a probe. */
export const sourceOf = ({ way, halfAngle, distance }: Probe) =>
  distance < Infinity
    ? { position: way.map((n) => n * distance), radius: distance * Math.sin(halfAngle) }
    : { toLight: way, angularDiameterDeg: (halfAngle * 360) / Math.PI };

/** Four texels by four of one colour, with alphas that are clear, solid and between. */
export const speckles = (dice: Dice) =>
  Uint8Array.from({ length: 16 }, () => dice.pick([0, 60, 200, 255, 255])).reduce(
    (bytes, alpha, i) => Object.assign(bytes, { [i * 4 + 1]: alpha, [i * 4 + 3]: alpha }),
    new Uint8Array(64).fill(40),
  );
