/** Throws unless an engine's object has each of some fields that its documentation does not promise. */
export function requireFields(owner: object | undefined, paths: string[], engine: string, supported: string): void {
  const missing = paths.find((path) => path.split('.').reduce((at, key) => at?.[key as never], owner) === undefined);
  if (missing)
    throw new Error(`ecs-flare: ${engine} has no "${missing}", which this adapter needs. It supports ${supported}.`);
}
