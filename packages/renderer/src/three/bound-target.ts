/** What either of three's renderers says of its bound target. */
interface Bound<Target> {
  getRenderTarget(): Target;
  getActiveCubeFace(): number;
  getActiveMipmapLevel(): number;
}

/** The arguments of `setRenderTarget` that bind again what a renderer has bound now. */
export const bindingOf = <Target>(renderer: Bound<Target>): [Target, number, number] => [
  renderer.getRenderTarget(),
  renderer.getActiveCubeFace(),
  renderer.getActiveMipmapLevel(),
];
