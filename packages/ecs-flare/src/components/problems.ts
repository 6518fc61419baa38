import type { EntityId } from 'bitecs';

/**
 * A light or an occluder that is skipped until its data is mended, or that is saved with a thing that has no name. In an
 * engine, also a light that the scene keeps from flaring.
 */
export interface FlareProblem {
  /** The entity that it is about; 0 if that has none yet. */
  entity: EntityId;
  /** Names the entity and the cause. */
  message: string;
}

/** Hears of problems. The game may replace the function at any time. */
export interface ProblemListener {
  readonly onProblem: (problem: FlareProblem) => void;
}

/** Records whether an item is broken, and tells the game when it turns so. Returns true while it is sound. */
export function setProblem(
  listener: ProblemListener,
  item: { readonly entity: EntityId; broken: boolean },
  cause: string | false,
): boolean {
  const isNew = cause && !item.broken;
  item.broken = !!cause;
  if (isNew) {
    listener.onProblem({ entity: item.entity, message: `ecs-flare: entity ${item.entity} is skipped: ${cause}.` });
  }
  return !cause;
}
