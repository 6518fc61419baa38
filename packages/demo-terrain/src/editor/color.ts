// The exact sRGB curve, so that a picker shows "#ffaa00" for a file that says so.
import { decodeHex } from 'ecs-flare/internal';

/** From linear light to sRGB, both 0 to 1. */
const toSrgb = (linear: number): number => (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055);

/** A linear colour as `#rrggbb`, which ends at white. */
export const toHex = (rgb: readonly number[]): string =>
  `#${rgb
    .map((linear) =>
      Math.round(255 * toSrgb(Math.min(linear, 1)))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

/** A colour with no more decimals than are worth saving. */
export const roundColor = (rgb: readonly number[]): number[] => rgb.map((value) => Number(value.toFixed(4)));

/** The linear r, g, b of `#rgb` or `#rrggbb`; an empty list for other text. */
export const fromHex = (hex: string): number[] => roundColor(decodeHex(hex) ?? []);
