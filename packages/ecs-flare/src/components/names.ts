import { checkThat, reject } from '../checks/arguments.js';

/** Parentheses and plus signs are kept for what columns write by themselves. */
const isName = /* @__PURE__ */ checkThat(
  'text of 1 to 200 characters that does not start with "(" or hold " + "',
  (name: string) => name && name.length <= 200 && name[0] !== '(' && !name.includes(' + '),
);

/** The names by which one world's columns refer to flares, meshes, masks and functions. */
export class Names {
  readonly #things = new Map<string, unknown>();
  readonly #names = new Map<unknown, string>();

  /** Throws unless `name` is free, or is that of `thing` already. */
  checkFree(name: string, thing: unknown): void {
    isName(name, 'a name');
    if ((this.#things.get(name) ?? thing) !== thing) reject('a name', name, 'one that nothing else has');
  }

  /** A thing with several names is found by each, and written by its first. */
  add(name: string, thing: unknown): void {
    this.#things.set(name, thing);
    if (!this.#names.has(thing)) this.#names.set(thing, name);
  }

  /** Frees the names of a thing. */
  remove(thing: unknown): void {
    if (!this.#names.delete(thing)) return;
    for (const [name, named] of this.#things) if (named === thing) this.#things.delete(name);
  }

  nameOf(thing: unknown): string | undefined {
    return this.#names.get(thing);
  }

  find(name: string): unknown {
    return this.#things.get(name);
  }
}
