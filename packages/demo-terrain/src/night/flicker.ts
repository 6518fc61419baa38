import { query } from 'bitecs';
import type { Flares } from 'ecs-flare';
import { hash } from '../terrain/noise.js';

/** A failing lamp may change this often in a second, which keeps it under three flashes. */
const CHANGES_PER_SECOND = 4;

/** A tag of the game's own, and the system that makes the lamps with it flicker. */
export function createFlicker({ world, components: { LightSource } }: Flares): {
  Failing: object;
  run(seconds: number): void;
} {
  const Failing = {};
  return {
    Failing,
    run(seconds): void {
      for (const lamp of query(world, [LightSource, Failing])) {
        const luck = hash(lamp, Math.floor(seconds * CHANGES_PER_SECOND + hash(lamp, 0)));
        LightSource.intensity[lamp] = luck < 0.3 ? 0.1 + luck : 1;
      }
    },
  };
}
