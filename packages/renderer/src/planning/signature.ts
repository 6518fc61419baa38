/** Tells whether a list of values differs from the last frame's, without building the list. */
export class Signature {
  readonly #values: unknown[] = [];
  #at = 0;
  #changed = false;

  /** Adds the next value. */
  add(value: unknown): this {
    if (!Object.is(this.#values[this.#at], value)) {
      this.#values[this.#at] = value;
      this.#changed = true;
    }
    this.#at++;
    return this;
  }

  /** Adds each value of a list. */
  addAll(values: ArrayLike<unknown> | null): this {
    for (let i = 0; values && i < values.length; i++) this.add(values[i]);
    return this;
  }

  /** Whether anything differed since the last call, which starts the next list. */
  changed(): boolean {
    const changed = this.#changed || this.#at !== this.#values.length;
    if (changed) this.#values.length = this.#at;
    this.#at = 0;
    this.#changed = false;
    return changed;
  }
}
