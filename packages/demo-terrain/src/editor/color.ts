// The exact sRGB curve, so that a picker shows "#ffaa00" for a file that says so.

/** From linear light to sRGB, both 0 to 1. */
const toSrgb = (linear: number): number => (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055);

/** The other way. */
const toLinear = (srgb: number): number => (srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4);

/** A linear colour as `#rrggbb`. */
export const toHex = (rgb: readonly number[]): string =>
  `#${rgb
    .map((linear) =>
      Math.round(255 * toSrgb(linear))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

/** The linear r, g, b of `#rrggbb`. */
export const fromHex = (hex: string): number[] =>
  [1, 3, 5].map((at) => Number(toLinear(Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(4)));
