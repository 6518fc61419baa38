import type { Reporter } from './reporter.js';

/** Renders to the screen without a chosen camera that it takes to be sure. Ten of those to a target count as one. */
const SURE_AFTER = 5;

/** Tells the game, once, when its scene keeps being rendered but never with a camera that gets flares. */
export class UnusedCameras {
  #misses = 0;

  /** `advice` names the likely causes in this engine. */
  constructor(
    readonly reporter: Reporter,
    readonly advice: string,
  ) {}

  /** Notes a render with a chosen camera. No warning comes after one. */
  hit(): void {
    this.#misses = -Infinity;
  }

  /** Notes a render with another camera. Probes and reflections may well come first, and render to targets. */
  miss(isToScreen: boolean): void {
    this.#misses += isToScreen ? 1 : 0.1;
    if (this.#misses < SURE_AFTER) return;
    this.hit();
    this.reporter.tell(
      `no flare is drawn, because the scene is never rendered with a camera that attachFlares got. ${this.advice}`,
    );
  }
}
