import { type AnyFlareDefinition, parseFlare, serializeFlare, validateFlare } from 'ecs-flare';

const STORAGE_KEY = 'ecs-flare.editor';
const MAX_UNDO = 200;

/** A place in a flare, such as `['elements', 2, 'size']`. */
export type Path = (string | number)[];

/** The value at a path, or undefined. */
export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);

/** A copy with one value replaced. All else is shared, so the undo list holds each image only once. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const copy = (Array.isArray(root) ? [...root] : { ...root }) as Record<string, unknown>;
  copy[key] = withValue(copy[key], rest, value);
  return copy as Root;
}

/** The flare that is being edited, with its undo list and its copy in the browser's storage. */
export class FlareDocument {
  /** What shows now. It differs from the last step while a slider is dragged. */
  flare: AnyFlareDefinition;
  #steps: AnyFlareDefinition[];
  #at = 0;
  readonly #warn: (message: string) => void;

  constructor(fallback: AnyFlareDefinition, warn: (message: string) => void) {
    this.#warn = warn;
    this.flare = fallback;
    let stored: string | null = null;
    try {
      stored = localStorage.getItem(STORAGE_KEY);
      if (stored) this.flare = parseFlare(stored);
    } catch (error) {
      // Such as work of a newer release. The next edit would overwrite it, so it moves aside.
      const kept =
        stored && this.#store(`${STORAGE_KEY}.unread`, stored) ? ` It is kept under "${STORAGE_KEY}.unread".` : '';
      warn(`The work in this browser's storage could not be read: ${(error as Error).message}${kept}`);
    }
    this.#steps = [this.flare];
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#steps.length - 1;
  }

  #store(key: string, text: string): boolean {
    try {
      localStorage.setItem(key, text);
      return true;
    } catch {
      this.#warn(
        "This flare does not fit in the browser's storage, so it will not survive a reload. Save it as a file.",
      );
      return false;
    }
  }

  /** Shows a flare without making an undo step. It throws, and changes nothing, if the flare is wrong. */
  preview(flare: AnyFlareDefinition): void {
    this.flare = validateFlare(flare);
  }

  /** Makes a flare the next undo step. It throws, and changes nothing, if the flare is wrong. */
  commit(edited: AnyFlareDefinition = this.flare): void {
    const flare = validateFlare(edited);
    const text = serializeFlare(flare);
    this.flare = flare;
    if (flare === this.#steps[this.#at]) return;
    this.visit(flare);
    this.#store(STORAGE_KEY, text);
  }

  /** Makes a valid flare the next undo step, and leaves the stored work alone until the next edit. */
  visit(flare: AnyFlareDefinition): void {
    this.flare = flare;
    this.#steps = [...this.#steps.slice(0, this.#at + 1), flare].slice(-MAX_UNDO);
    this.#at = this.#steps.length - 1;
  }

  /** Goes back (-1) or forward (1) in the undo list, if there is a step there. */
  travel(steps: number): void {
    this.#at = Math.max(0, Math.min(this.#steps.length - 1, this.#at + steps));
    this.flare = this.#steps[this.#at];
    this.#store(STORAGE_KEY, serializeFlare(this.flare));
  }
}
