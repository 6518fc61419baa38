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

/** One adapter's way through all stand-ins. */
export class StandIns {
  #visited = 0;

  /** Visits those that have been made since the last call, and still live. */
  visitNew(visit: (standIn: Object3D) => void): void {
    while (this.#visited < made) {
      const standIn = living.get(this.#visited++)?.deref();
      if (standIn) visit(standIn);
    }
  }

  /** Whether any lies under one of some scenes. */
  isAnyIn(scenes: readonly Object3D[]): boolean {
    for (const standIn of living.values()) {
      for (let at = standIn.deref()?.parent; at; at = at.parent) if (scenes.includes(at)) return true;
    }
    return false;
  }
}
