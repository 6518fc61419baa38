import type { EntityId } from 'bitecs';
import type { FlareProblem } from 'ecs-flare';

/** Tells the game of each fault once, where throwing would end its render call. */
export class Reporter {
  readonly #told = new Set<string>();

  constructor(
    readonly onError: (error: Error) => void,
    readonly onProblem: (problem: FlareProblem) => void,
  ) {}

  #isNew(message: string): boolean {
    if (this.#told.has(message)) return false;
    // A message with an ever new number in it must not fill the memory.
    if (this.#told.size > 1000) this.#told.clear();
    this.#told.add(message);
    return true;
  }

  /** Reports a message, unless the same has been reported. */
  tell(message: string, cause?: unknown): void {
    if (this.#isNew(message)) this.onError(new Error(`ecs-flare: ${message}`, { cause }));
  }

  /** Reports a problem that is no error but keeps a light from flaring, unless the same has been reported. */
  advise(entity: EntityId, message: string): void {
    if (this.#isNew(message)) this.onProblem({ entity, message: `ecs-flare: ${message}` });
  }

  /** Runs a step inside the engine's frame, and reports what it throws. */
  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.caught('the flares are left out of this render', error);
    }
  }

  /** Reports an error that was caught, with what follows from it. */
  caught(outcome: string, error: unknown): void {
    this.tell(`${outcome}: ${String((error as Error)?.message ?? error).replace(/^ecs-flare: /, '')}`, error);
  }
}
