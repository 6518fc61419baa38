import { decodeHex, HEX_COLOR, toRgb } from '../data/color.js';
import { type Field, list, number, type Schema, type ShortField, tuple } from './field.js';

type Stop = readonly [number, number, number, number];

const hexColor = (): Schema => ({ type: 'string', pattern: HEX_COLOR.source });

/** A colour that a program, or a person in a file, has written in another form than a list. */
export type ShortColor = string | { readonly r: number; readonly g: number; readonly b: number };

/** The linear r, g, b of a `ShortColor`. A file has no engine's objects, so a plain object is refused, as by its JSON Schema. */
function expandColor(value: unknown): number[] | undefined {
  const isOfEngine = value instanceof Object && 'r' in value && value.constructor !== Object;
  return isOfEngine ? (toRgb(value as ShortColor) as number[]) : decodeHex(value);
}

/** Two numbers within limits, or one that stands for both. */
export const pairOrNumber = (
  initial: number,
  minimum: number,
  maximum: number,
): ShortField<readonly [number, number], number> => ({
  ...tuple(number(initial, minimum, maximum), number(initial, minimum, maximum)),
  shorthand: {
    schema: { type: 'number', minimum, maximum },
    allowed: `one number from ${minimum} to ${maximum} for both`,
    expand: (value) => (typeof value === 'number' && value >= minimum && value <= maximum ? [value, value] : undefined),
  },
});

/** Linear r, g, b, or an sRGB colour as text. A bare number is refused: 0x0000ff and a grey of 255 look the same. */
export const color = (maximum: number): ShortField<readonly [number, number, number], ShortColor> => ({
  ...tuple(number(1, 0, maximum), number(1, 0, maximum), number(1, 0, maximum)),
  shorthand: { schema: hexColor(), allowed: 'an sRGB colour such as "#ffaa00" or "#fa0"', expand: expandColor },
});

/** Up to `maxItems` stops, each a place from 0 to 1 and then a colour in either form. */
export function colorStops(
  maxItems: number,
): ShortField<readonly Stop[], readonly (Stop | readonly [number, ShortColor])[]> {
  const place = number(0, 0, 1);
  const stop: Field<Stop> = {
    ...tuple<Stop>(place, number(1, 0, 1), number(1, 0, 1), number(1, 0, 1)),
    shorthand: {
      schema: { type: 'array', prefixItems: [place, hexColor()], minItems: 2, maxItems: 2 },
      allowed: 'a place and an sRGB colour such as [0.5, "#ffaa00"]',
      expand(value): unknown[] | undefined {
        if (!Array.isArray(value) || value.length !== 2) return undefined;
        const rgb = expandColor(value[1]);
        return rgb && [value[0], ...rgb];
      },
    },
  };
  return list(stop, maxItems);
}
