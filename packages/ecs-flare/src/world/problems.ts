import type { Flares } from './flares.js';
import type { Stored } from './store.js';

/** Records whether an item is broken, and tells the game when it turns so. Returns true while it is sound. */
export function setProblem(flares: Flares, item: Stored & { broken: boolean }, cause: string | false): boolean {
  const isNew = cause && !item.broken;
  item.broken = !!cause;
  if (isNew) {
    flares.onProblem({ entity: item.entity, message: `ecs-flare: entity ${item.entity} is skipped: ${cause}.` });
  }
  return !cause;
}
