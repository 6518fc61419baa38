/** The part of JSON Schema that the flare format uses. The validator reads it, and the published schema is made of it. */
export interface Schema {
  type?: 'number' | 'integer' | 'boolean' | 'string' | 'array' | 'object';
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  pattern?: string;
  enum?: readonly unknown[];
  prefixItems?: Schema[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  /** Objects, told apart by their `kind`. */
  oneOf?: Schema[];
  /** A second way to write a tuple. It is published as `anyOf`. */
  shorthand?: Shorthand;
}

/** A short way to write a tuple, which readers replace with the tuple itself. */
export interface Shorthand {
  /** What it looks like, for the published schema. */
  schema: Schema;
  /** The same in words, for errors and the reference. */
  allowed: string;
  /** The tuple that `value` stands for, or undefined if it is not this shorthand. */
  expand(value: unknown): unknown[] | undefined;
}

/** A schema that also carries the TypeScript type of what it allows. */
export interface Field<Value> extends Schema {
  /** Never set. */
  readonly value?: Value;
}

/** The object that a set of fields describes. Each field is optional, and keeps its doc comment. */
export type Values<Fields> = {
  readonly [Key in keyof Fields]?: Fields[Key] extends Field<infer Value> ? Value : never;
};

/** A field that may also be written as `Short`. */
export interface ShortField<Value, Short> extends Field<Value> {
  /** Never set. */
  readonly short?: Short;
}

/** As `Values`, with the shorthands allowed. */
export type Inputs<Fields> = {
  readonly [Key in keyof Fields]?: Fields[Key] extends Field<infer Value>
    ? Value | Fields[Key]['short' & keyof Fields[Key]]
    : never;
};

/** A number within limits. */
export const number = (initial: number, minimum: number, maximum: number): Field<number> => ({
  type: 'number',
  default: initial,
  minimum,
  maximum,
});

/** A whole number within limits. */
export const integer = (initial: number, minimum: number, maximum: number): Field<number> => ({
  ...number(initial, minimum, maximum),
  type: 'integer',
});

/** True or false. */
export const flag = (initial: boolean): Field<boolean> => ({ type: 'boolean', default: initial });

/** Text of limited length. */
export const text = (maxLength: number): Field<string> => ({ type: 'string', default: '', maxLength });

/** One of the given values; the first is the default. */
export const choice = <const Value>(...values: Value[]): Field<Value> => ({ enum: values, default: values[0] });

/** A fixed number of numbers. */
export const tuple = <Value extends readonly number[]>(...parts: Field<number>[]): Field<Value> => ({
  type: 'array',
  default: parts.map((part) => part.default),
  prefixItems: parts,
  minItems: parts.length,
  maxItems: parts.length,
});

/** Up to `maxItems` of one kind. The first numbers of a list of tuples must not fall. */
export const list = <Value>(items: Field<Value>, maxItems: number): Field<readonly Value[]> => ({
  type: 'array',
  default: [],
  items,
  maxItems,
});

/** An object with these fields and no others. */
export const record = <Fields extends Record<string, Schema>>(
  properties: Fields,
  required: string[] = [],
): Field<Values<Fields>> => ({ type: 'object', properties, required });

/** A copy of a valid object with each default filled in. */
export function withDefaults<Value>({ properties = {} }: Schema, value: Value | undefined): Required<Value> {
  const filled: Record<string, unknown> = {};
  for (const key in properties) {
    const given = value?.[key as never];
    filled[key] = properties[key].properties
      ? withDefaults(properties[key], given)
      : (given ?? properties[key].default);
  }
  return filled as Required<Value>;
}
