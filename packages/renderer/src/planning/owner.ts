/** Remembers the objects that a device has made through `Api`, so that one call frees them all. */
export class Owner<Api> {
  readonly #deleters = new Map<object, (object: never) => void>();
  readonly #children = new Map<object, this>();
  readonly #made = new Map<object, unknown>();
  readonly #api: Api;
  /** The device's own scope, which all others are below. */
  root: this = this;

  constructor(api: Api) {
    this.#api = api;
  }

  /** Takes charge of an object. `deleter` is a method of the API, such as `gl.deleteBuffer`. */
  own<Owned extends object>(object: Owned | null, deleter: (object: Owned) => void): Owned {
    this.#deleters.set(object as Owned, deleter);
    return object as Owned;
  }

  /** Deletes one object early. */
  free(object: object | null | undefined): void {
    this.#deleters.get(object as object)?.call(this.#api, object as never);
    this.#deleters.delete(object as object);
  }

  /** The scope of one resource of the core, such as a view's frame. `release` ends it. */
  of(resource: object): this {
    let child = this.#children.get(resource);
    if (!child) {
      child = new (this.constructor as new (api: Api) => this)(this.#api);
      child.root = this.root;
      this.#children.set(resource, child);
    }
    return child;
  }

  /** What `create` returns for this scope, made on first use. Pass a function that is declared once. */
  once<Made>(create: (scope: this) => Made): Made {
    const made = this.#made.get(create);
    if (made !== undefined) return made as Made;
    return this.#made.set(create, create(this)).get(create) as Made;
  }

  /** Whether `once` has made it already. */
  has(create: (scope: this) => unknown): boolean {
    return this.#made.has(create);
  }

  /** Frees the scope of a resource. */
  release(resource: object): void {
    this.#children.get(resource)?.dispose();
    this.#children.delete(resource);
  }

  /** Frees everything. */
  dispose(): void {
    for (const child of this.#children.values()) child.dispose();
    for (const object of this.#deleters.keys()) this.free(object);
    this.#children.clear();
    this.#made.clear();
  }
}
