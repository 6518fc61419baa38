import { type Field, list, number, type Schema, type ShortField, tuple } from './field.js';

type Stop = readonly [number, number, number, number];

const HEX_COLOR = /^#([0-9a-fA-F]{3}){1,2}$/;
const hexColor = (): Schema => ({ type: 'string', pattern: HEX_COLOR.source });

/** The linear r, g, b of `#rgb` or `#rrggbb`; undefined for any other value. */
export function decodeHex(value: unknown): number[] | undefined {
  if (typeof value !== 'string' || !HEX_COLOR.test(value)) return undefined;
  const digits = value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
  return [1, 3, 5].map((at) => {
    const srgb = Number.parseInt(digits.slice(at, at + 2), 16) / 255;
    return srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4;
  });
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
export const color = (maximum: number): ShortField<readonly [number, number, number], string> => ({
  ...tuple(number(1, 0, maximum), number(1, 0, maximum), number(1, 0, maximum)),
  shorthand: { schema: hexColor(), allowed: 'an sRGB colour such as "#ffaa00" or "#fa0"', expand: decodeHex },
});

/** Up to `maxItems` stops, each a place from 0 to 1 and then a colour in either form. */
export function colorStops(
  maxItems: number,
): ShortField<readonly Stop[], readonly (Stop | readonly [number, string])[]> {
  const place = number(0, 0, 1);
  const stop: Field<Stop> = {
    ...tuple<Stop>(place, number(1, 0, 1), number(1, 0, 1), number(1, 0, 1)),
    shorthand: {
      schema: { type: 'array', prefixItems: [place, hexColor()], minItems: 2, maxItems: 2 },
      allowed: 'a place and an sRGB colour such as [0.5, "#ffaa00"]',
      expand(value): unknown[] | undefined {
        if (!Array.isArray(value) || value.length !== 2) return undefined;
        const rgb = decodeHex(value[1]);
        return rgb && [value[0], ...rgb];
      },
    },
  };
  return list(stop, maxItems);
}
