import { beginFrame, type Flares, type FlareView, measureFlares, readVisibility } from 'ecs-flare';
import { isHeld } from 'ecs-flare/internal';

const PATIENCE_MS = 240_000;

/** Lets the browser deliver query results and signal fences, which it only does between tasks. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 2));

/**
 * Measures a still scene until each light has a value, and returns them. A light that its method cannot measure gives
 * null. Each step is long enough to end any fade.
 */
export async function settle(flares: Flares, view: FlareView, lights: number[]): Promise<(number | null)[]> {
  for (const start = performance.now(); performance.now() - start < PATIENCE_MS; await nextTask()) {
    beginFrame(flares, 1000);
    measureFlares(flares, view);
    const values = lights.map((light) => readVisibility(flares, light, view)?.value ?? null);
    if (values.every((value, i) => value !== null || isHeld(flares, lights[i], view))) return values;
  }
  throw new Error(`the GPU gave no result within ${PATIENCE_MS / 1000} seconds.`);
}
