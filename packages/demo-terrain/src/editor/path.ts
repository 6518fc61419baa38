/** A place in a flare, such as `['elements', 2, 'size']`. */
export type Path = (string | number)[];

/** The value at a path, or undefined. */
export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);

/** A copy with one value replaced. All else is shared, so the undo list holds each image only once. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const copy = (Array.isArray(root) ? [...root] : { ...root }) as Record<string, unknown>;
  copy[key] = withValue(copy[key], rest, value);
  return copy as Root;
}
