/** Runs `work` while some fields of an object have other values. */
export function withFields(owner: object, fields: object, work: () => void): void {
  const before = Object.keys(fields).map((key) => [key, Object.hasOwn(owner, key), Reflect.get(owner, key)] as const);
  Object.assign(owner, fields);
  try {
    work();
  } finally {
    for (const [key, isOwn, value] of before) {
      Reflect.set(owner, key, value);
      if (!isOwn) Reflect.deleteProperty(owner, key);
    }
  }
}
