import { type AnyFlareDefinition, serializeFlare, validateFlare } from 'ecs-flare';
import { createKey, listKeys, noteOpen, readLastOpen, type StoredFlare, textOf, write } from './library.js';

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

/** Where in the library a flare's edits go. A preset or a link has no key until its first edit. */
interface Place {
  key?: string;
  /** What this tab last saw under the key. */
  text?: string;
  /** True while the storage has refused its last edit. */
  isUnstored?: boolean;
}

interface Step {
  flare: AnyFlareDefinition;
  place: Place;
}

/** The flare that is being edited, with its undo list. Its edits go into the library, and never over other work. */
export class FlareDocument {
  /** What shows now. It differs from the last step while a slider is dragged. */
  flare: AnyFlareDefinition;
  #steps: Step[];
  #at = 0;
  readonly #warn: (message: string) => void;

  constructor(fallback: AnyFlareDefinition, warn: (message: string) => void) {
    const stored = readLastOpen();
    this.#warn = warn;
    this.flare = stored?.flare ?? fallback;
    this.#steps = [{ flare: this.flare, place: stored?.flare ? { key: stored.key, text: stored.text } : {} }];
    if (stored?.error) warn(`Your last flare could not be read, and stays in the library as it is: ${stored.error}`);
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#steps.length - 1;
  }

  /** That of the flare in the library, if it is there. */
  get key(): string | undefined {
    return this.#steps[this.#at].place.key;
  }

  /** Whether the storage has refused an edit of this flare. */
  get isUnstored(): boolean {
    return !!this.#steps[this.#at].place.isUnstored;
  }

  /** The same for any flare in the undo list. */
  get hasUnstored(): boolean {
    return this.#steps.some(({ place }) => place.isUnstored);
  }

  /** Call it when the flare was saved as a file. */
  noteSaved(): void {
    this.#steps[this.#at].place.isUnstored = false;
  }

  #store({ flare, place }: Step): void {
    const text = serializeFlare(flare);
    const now = place.key && textOf(place.key);
    const isTaken = now !== undefined && now !== place.text && now !== text;
    const key = (!isTaken && place.key) || createKey();
    place.isUnstored = !write(key, text);
    if (place.isUnstored) return;
    if (isTaken)
      this.#warn('Another tab has changed this flare, so your edit is kept as a copy. The library has both.');
    Object.assign(place, { key, text });
    noteOpen(key);
  }

  #push(step: Step): void {
    this.flare = step.flare;
    this.#steps = [...this.#steps.slice(0, this.#at + 1), step].slice(-MAX_UNDO);
    this.#at = this.#steps.length - 1;
  }

  /** Shows a flare without making an undo step. It throws, and changes nothing, if the flare is wrong. */
  preview(flare: AnyFlareDefinition): void {
    this.flare = validateFlare(flare);
  }

  /** Makes an edit the next undo step. It throws, and changes nothing, if the flare is wrong. */
  commit(edited: AnyFlareDefinition = this.flare): void {
    const last = this.#steps[this.#at];
    const step = { flare: validateFlare(edited), place: last.place };
    this.flare = step.flare;
    if (step.flare === last.flare) return;
    this.#store(step);
    this.#push(step);
  }

  /** Goes to a preset or a link, which enters the library with its first edit. */
  visit(flare: AnyFlareDefinition): void {
    this.#push({ flare, place: {} });
  }

  /** Goes to a flare of the library. It throws if that cannot be read. */
  open({ key, text, flare, error }: StoredFlare): void {
    if (!flare) throw new Error(error);
    this.#push({ flare, place: { key, text } });
    noteOpen(key);
  }

  /** Goes to the flare of a file, and puts it into the library unless the same is there. */
  add(flare: AnyFlareDefinition): void {
    const text = serializeFlare(flare);
    const step = { flare, place: { key: listKeys().find((key) => textOf(key) === text), text } };
    this.#store(step);
    this.#push(step);
  }

  /** Goes back (-1) or forward (1) in the undo list, if there is a step there. */
  travel(steps: number): void {
    const from = this.#steps[this.#at];
    this.#at = Math.max(0, Math.min(this.#steps.length - 1, this.#at + steps));
    const to = this.#steps[this.#at];
    this.flare = to.flare;
    if (to !== from && to.place === from.place) this.#store(to);
    else if (to.place.key) noteOpen(to.place.key);
  }
}
