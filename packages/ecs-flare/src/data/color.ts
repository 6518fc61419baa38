import { type Check, numbers, reject, type Vec3 } from '../checks/arguments.js';

/** Linear r, g, b as a list or as an engine's colour object, or an sRGB colour as text, such as `#ffaa00`. */
export type ColorInput = Vec3 | { readonly r: number; readonly g: number; readonly b: number } | string;

/** Matches `#rgb` and `#rrggbb`. */
export const HEX_COLOR: RegExp = /^#([0-9a-fA-F]{3}){1,2}$/;

/** The linear r, g, b of `#rgb` or `#rrggbb`; undefined for any other value. */
export function decodeHex(value: unknown): number[] | undefined {
  if (typeof value !== 'string' || !HEX_COLOR.test(value)) return undefined;
  const digits = value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
  return [1, 3, 5].map((at) => {
    const srgb = Number.parseInt(digits.slice(at, at + 2), 16) / 255;
    return srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4;
  });
}

/** The r, g, b of a colour. A list is returned as it is, and so is any value that is no colour. */
export function toRgb(color: ColorInput): Vec3 {
  const isObject = !!color && typeof color === 'object' && 'r' in color;
  return isObject ? [color.r, color.g, color.b] : (decodeHex(color) ?? (color as Vec3));
}

/** Allows a `ColorInput` whose channels are from 0 to `max`. */
export function isColor(max: number): Check {
  const isRgb = numbers(3, 0, max);
  return (value, field) => {
    const rgb = toRgb(value as ColorInput);
    if (typeof rgb !== 'object') reject(field, value, 'linear r, g, b, a colour object, or text such as "#ffaa00"');
    isRgb(rgb, field);
  };
}
