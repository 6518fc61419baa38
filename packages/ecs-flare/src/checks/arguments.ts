/** Three numbers: x, y, z or r, g, b. Plain arrays and typed arrays both work. */
export type Vec3 = ArrayLike<number>;

/** Sixteen numbers, column by column, as gl-matrix, three.js and Babylon.js store them. */
export type Mat4 = ArrayLike<number>;

/** Throws when `value` is not allowed for `field`. */
export type Check = (value: unknown, field: string) => void;

/** A value as an error shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (!value || typeof value !== 'object') return String(value);
  const list = value as ArrayLike<unknown>;
  if (typeof list.length !== 'number') return 'an object';
  if (list.length > 16) return `a list of ${list.length}`;
  // Items are not looked into, since they may nest without end.
  const items = Array.from(list, (item) => (item && typeof item === 'object' ? '…' : describe(item)));
  return `[${items.join(', ')}]`;
}

/** Throws the error for a wrong argument: the field, its value and what is allowed. */
export function reject(field: string, value: unknown, allowed: string): never {
  throw new RangeError(`ecs-flare: ${field} is ${describe(value)}, but must be ${allowed}.`);
}

/** Makes a check from a test and the words for what passes it. */
export const checkThat =
  (allowed: string, test: (value: never) => unknown): Check =>
  (value, field) => {
    if (!test(value as never)) reject(field, value, allowed);
  };

/** Allows a number from `min` to `max`, both included. */
export const numberIn = (min: number, max: number): Check =>
  checkThat(`a number from ${min} to ${max}`, (n: number) => typeof n === 'number' && n >= min && n <= max);

/** Allows a whole number from `min` to `max`, both included. */
export const integerIn = (min: number, max: number): Check =>
  checkThat(`a whole number from ${min} to ${max}`, (n: number) => Number.isInteger(n) && n >= min && n <= max);

/** Allows the listed values. */
export const oneOf = (...values: unknown[]): Check =>
  checkThat(`one of ${values.map(describe).join(', ')}`, (value) => values.includes(value));

/** Allows `length` finite numbers from `min` to `max`. */
export const numbers = (length: number, min = -Infinity, max = Infinity): Check =>
  checkThat(`${length} finite numbers${min > -Infinity ? ` from ${min} to ${max}` : ''}`, (list: number[]) => {
    if (list?.length !== length) return false;
    for (let i = 0; i < length; i++) if (!Number.isFinite(list[i]) || list[i] < min || list[i] > max) return false;
    return true;
  });

/** Allows `length` numbers of any value. A NaN in a transform is reported by entity, and does not throw. */
export const anyNumbers = (length: number): Check =>
  checkThat(`${length} numbers`, (list: ArrayLike<number>) => list?.length === length && typeof list[0] === 'number');

/** Allows `null` as well. */
export const orNull =
  (check: Check): Check =>
  (value, field) => {
    if (value !== null) check(value, field);
  };

/** Allows `true` and `false`. */
export const isBoolean: Check = /* @__PURE__ */ oneOf(true, false);

/** Allows a function. */
export const isFunction: Check = /* @__PURE__ */ checkThat('a function', (value) => typeof value === 'function');

/** Allows a finite number of 0 or more. */
export const isAmount: Check = /* @__PURE__ */ checkThat(
  'a finite number of 0 or more',
  (n: number) => Number.isFinite(n) && n >= 0,
);

/** Allows a number above 0, or `Infinity`. */
export const isPositive: Check = /* @__PURE__ */ checkThat(
  'a number above 0',
  (n: number) => typeof n === 'number' && n > 0,
);

/** Allows a 32-bit mask, signed or not. */
export const isLayers: Check = /* @__PURE__ */ integerIn(-0x80000000, 0xffffffff);

/** Checks each field of an options object. An unknown field is an error, and an undefined one counts as absent. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  checks: Record<keyof Options, Check>,
): void {
  if (!options || typeof options !== 'object') reject(`${owner} options`, options, 'an object');
  for (const key in options) {
    if (!Object.hasOwn(checks, key)) reject(`a field of ${owner}`, key, `one of ${Object.keys(checks).join(', ')}`);
    if (options[key] !== undefined) checks[key](options[key], `${owner}.${key}`);
  }
}

const copy = (value: unknown): unknown =>
  Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as unknown[]) : value;

/** Copies the defined fields of `options` that `target` has. Lists are copied, so the caller may reuse its own. */
export function assignOptions(target: object, options: object): void {
  const fields = target as Record<string, unknown>;
  for (const key in options) {
    const value: unknown = options[key as never];
    if (value === undefined || !(key in target)) continue;
    const old = fields[key];
    if (old instanceof Float64Array) old.set(value as number[]);
    else fields[key] = copy(value);
  }
}
