import type { Object3D } from 'three';

const living = /* @__PURE__ */ new Map<number, WeakRef<Object3D>>();
let made = 0;
let registry: FinalizationRegistry<number> | undefined;

/** Notes a new `Lensflare`, so that an adapter finds it without walking its scene. */
export function addStandIn(standIn: Object3D): void {
  registry ??= new FinalizationRegistry((number) => living.delete(number));
  registry.register(standIn, made);
  living.set(made++, new WeakRef(standIn));
}

/** Visits those from number `first` on that still live, and returns the number of the next to come. */
export function visitStandIns(first: number, visit: (standIn: Object3D) => void): number {
  for (let number = first; number < made; number++) {
    const standIn = living.get(number)?.deref();
    if (standIn) visit(standIn);
  }
  return made;
}
