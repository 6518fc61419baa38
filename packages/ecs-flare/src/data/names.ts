/** The names by which columns refer to flares, meshes, masks and functions. */
export class Names {
  readonly things = new Map<string, unknown>();
  readonly firstNames = new Map<unknown, string>();

  /** A thing with several names is found by each, and written by its first. */
  add(name: string, thing: unknown): void {
    this.things.set(name, thing);
    if (!this.firstNames.has(thing)) this.firstNames.set(thing, name);
  }

  nameOf(thing: unknown): string | undefined {
    return this.firstNames.get(thing);
  }

  find(name: string): unknown {
    return this.things.get(name);
  }
}

/** Frees the names of a thing. */
export function removeNames({ things, firstNames }: Names, thing: unknown): void {
  if (!firstNames.delete(thing)) return;
  for (const [name, named] of things) if (named === thing) things.delete(name);
}
