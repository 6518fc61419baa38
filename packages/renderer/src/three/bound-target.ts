/** What either of three's renderers says of its bound target. */
interface Bound<Target> {
  getRenderTarget(): Target;
  getActiveCubeFace(): number;
  getActiveMipmapLevel(): number;
  setRenderTarget(target: Target, cubeFace?: number, mipmapLevel?: number): void;
}

/** The arguments of `setRenderTarget` that bind again what a renderer has bound now. */
export const bindingOf = <Target>(renderer: Bound<Target>): [Target, number, number] => [
  renderer.getRenderTarget(),
  renderer.getActiveCubeFace(),
  renderer.getActiveMipmapLevel(),
];

/** Runs `work` with a target bound, and then binds again what was. */
export function whileBound<Target>(renderer: Bound<Target>, target: Target, work: () => void): void {
  const bound = bindingOf(renderer);
  renderer.setRenderTarget(target);
  try {
    work();
  } finally {
    renderer.setRenderTarget(...bound);
  }
}
