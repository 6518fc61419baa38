/** A part that only some games need, and that comes by `import()` when the first asks for it. */
export class LateModule<Module> {
  #module: Module | null = null;
  #failure: { error: unknown } | null = null;
  #isAskedFor = false;

  constructor(readonly load: () => Promise<Module>) {}

  /** Starts to load it. Returns null until it has come. If that has failed, it throws, and the next call tries again. */
  get(): Module | null {
    const failure = this.#failure;
    if (failure) {
      this.#failure = null;
      this.#isAskedFor = false;
      throw failure.error;
    }
    if (!this.#isAskedFor) {
      this.#isAskedFor = true;
      this.load().then(
        (module) => {
          this.#module = module;
        },
        (error) => {
          this.#failure = { error };
        },
      );
    }
    return this.#module;
  }

  /** Loads it, if it has not come. From then on `get` returns it. */
  async wait(): Promise<Module> {
    this.#module ??= await this.load();
    this.#failure = null;
    return this.#module;
  }
}
