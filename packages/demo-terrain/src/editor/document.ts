import { type FlareDefinition, serializeFlare, validateFlare } from 'ecs-flare';
import type { UntickedGains } from './storage/records.js';
import type { FlareWriter } from './storage/writer.js';

const MAX_UNDO = 200;

/** One flare that is being edited, with an undo list of its own. Each step goes to its writer. */
export class FlareDocument {
  /** What shows now. It differs from `committed` while a slider is dragged. */
  flare: FlareDefinition;
  /** The lens panel writes these. They are stored with the next step. */
  readonly untickedGains: UntickedGains;
  readonly writer: FlareWriter;
  #steps: FlareDefinition[];
  #at = 0;
  readonly #onStep: () => void;

  /** `onStep` hears of each edit, undo and redo. */
  constructor(flare: FlareDefinition, untickedGains: UntickedGains, writer: FlareWriter, onStep: () => void) {
    this.flare = flare;
    this.untickedGains = { ...untickedGains };
    this.writer = writer;
    this.#steps = [flare];
    this.#onStep = onStep;
  }

  /** The flare of the current step. */
  get committed(): FlareDefinition {
    return this.#steps[this.#at];
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#steps.length - 1;
  }

  /** Shows a flare without making an undo step. It throws, and changes nothing, if the flare is wrong. */
  preview(flare: FlareDefinition): void {
    this.flare = validateFlare(flare);
  }

  /** Makes an edit the next undo step. It throws, and changes nothing, if the flare is wrong. */
  commit(edited: FlareDefinition = this.flare): void {
    const flare = validateFlare(edited);
    if (JSON.stringify(flare) === JSON.stringify(this.committed)) this.flare = this.committed;
    else {
      const steps = [...this.#steps.slice(0, this.#at + 1), flare].slice(-MAX_UNDO);
      this.#goTo(steps, steps.length - 1);
    }
  }

  /** Goes back (-1) or forward (1) in the undo list, if there is a step there. */
  travel(steps: number): void {
    if (this.#steps[this.#at + steps]) this.#goTo(this.#steps, this.#at + steps);
  }

  #goTo(steps: FlareDefinition[], at: number): void {
    this.writer.write(serializeFlare(steps[at]), { ...this.untickedGains });
    this.#steps = steps;
    this.#at = at;
    this.flare = this.committed;
    this.#onStep();
  }
}
