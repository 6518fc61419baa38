import type { OcclusionMethod } from './passes.js';

const made = /* @__PURE__ */ new Map<string, OcclusionMethod>();
const names = /* @__PURE__ */ new Map<unknown, string>();

/**
 * Returns the first method made with these settings, so that lights with equal methods share one batch. Snapshots hold
 * the name that this gives it, which leaves out the defaults so that a new option changes no old name.
 */
export function internMethod<Settings extends object>(
  method: OcclusionMethod,
  settings: Settings,
  defaults: Settings,
): OcclusionMethod {
  const own = Object.entries(settings).filter(([key, value]) => value !== defaults[key as keyof Settings]);
  const name = [method.name, ...own.map(([key, value]) => `${key}=${value?.name ?? value}`).sort()].join(' ');
  if (!made.has(name)) {
    made.set(name, method);
    names.set(method, name);
  }
  return made.get(name) as OcclusionMethod;
}

/** A method's name with its settings, such as `ray-cast gridSize=8`. */
export const nameOfMethod = (method: unknown): string | undefined => names.get(method);

/** The method of that name, if this program has made it. */
export const findMethod = (name: string): OcclusionMethod | undefined => made.get(name);
