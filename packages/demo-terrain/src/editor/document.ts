import { type FlareDefinition, serializeFlare, validateFlare } from 'ecs-flare';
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
}

interface Step {
  flare: FlareDefinition;
  place: Place;
}

/** The flare that is being edited, with its undo list. Its edits go into the library, and never over other work. */
export class FlareDocument {
  /** What shows now. It differs from the last step while a slider is dragged. */
  flare: FlareDefinition;
  #steps: Step[];
  #at = 0;
  /** The last edit of each flare that the storage has refused. */
  readonly #unstored = new Map<Place, FlareDefinition>();
  readonly #warn: (message: string) => void;

  constructor(fallback: FlareDefinition, warn: (message: string) => void) {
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

  /** The flares, open or not, whose last edit the storage has refused. */
  get unstored(): FlareDefinition[] {
    return [...this.#unstored.values()];
  }

  /** Call it when a flare was saved as a file. */
  noteSaved(saved: FlareDefinition): void {
    for (const [place, flare] of this.#unstored) if (flare === saved) this.#unstored.delete(place);
  }

  /** Stores each refused edit again, since the user may have made room. */
  storeAgain(): void {
    for (const [place, flare] of [...this.#unstored]) this.#store({ flare, place });
    if (this.key) noteOpen(this.key);
  }

  #store({ flare, place }: Step): void {
    const text = serializeFlare(flare);
    const now = place.key && textOf(place.key);
    const isTaken = now !== undefined && now !== place.text && now !== text;
    const key = (!isTaken && place.key) || createKey();
    if (!write(key, text)) {
      this.#unstored.set(place, flare);
      return;
    }
    this.#unstored.delete(place);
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

  /** Of the flare that is left, only the last step stays. So Undo can return to it, and cannot go on to take its edits away. */
  #switchTo(step: Step): void {
    const { place } = this.#steps[this.#at];
    const earlier = this.#steps.slice(0, this.#at).filter((each) => each.place !== place);
    this.#steps = [...earlier, this.#steps[this.#at]];
    this.#at = earlier.length;
    this.#push(step);
  }

  /** Shows a flare without making an undo step. It throws, and changes nothing, if the flare is wrong. */
  preview(flare: FlareDefinition): void {
    this.flare = validateFlare(flare);
  }

  /** Makes an edit the next undo step. It throws, and changes nothing, if the flare is wrong. */
  commit(edited: FlareDefinition = this.flare): void {
    const last = this.#steps[this.#at];
    const step = { flare: validateFlare(edited), place: last.place };
    this.flare = last.flare;
    if (JSON.stringify(step.flare) === JSON.stringify(last.flare)) return;
    this.#store(step);
    this.#push(step);
  }

  /** Goes to a preset or a link, which enters the library with its first edit. */
  visit(flare: FlareDefinition): void {
    this.#switchTo({ flare, place: {} });
  }

  /** Goes to a flare of the library. It throws if that cannot be read. */
  open({ key, text, flare, error }: StoredFlare): void {
    if (!flare) throw new Error(error);
    const newer = [...this.#unstored].find(([place]) => place.key === key);
    this.#switchTo(newer ? { place: newer[0], flare: newer[1] } : { flare, place: { key, text } });
    noteOpen(key);
  }

  /** Goes to the flare of a file, and puts it into the library. If the same is there, it gets its own place with its first edit. */
  add(flare: FlareDefinition): void {
    const text = serializeFlare(flare);
    const twin = listKeys().find((key) => textOf(key) === text);
    const step = { flare, place: {} };
    if (twin) noteOpen(twin);
    else this.#store(step);
    this.#switchTo(step);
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
