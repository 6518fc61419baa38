import type { LightState } from './light-state.js';

/** An unlit colour under this, in linear light, is a silhouette and no glow. */
export const MIN_GLOW = 0.1;

/** The meshes that have had an emissive colour. Any other was given its flare for another reason, and flares white. */
const haveGlowed = /* @__PURE__ */ new WeakSet<object>();

/** Gives `state` the light of a mesh whose material emits a linear colour times `strength`. */
export function readEmission(
  state: LightState,
  mesh: object,
  { r, g, b }: { r: number; g: number; b: number },
  strength: number,
): void {
  const brightest = Math.max(r, g, b);
  if (!(brightest > 0)) {
    if (!strength || haveGlowed.has(mesh)) state.intensity = 0;
    return;
  }
  haveGlowed.add(mesh);
  state.intensity = brightest * strength;
  state.color[0] = r / brightest;
  state.color[1] = g / brightest;
  state.color[2] = b / brightest;
}
