// Panoramas with a known sun.
import { CUBE_FACES } from 'ecs-flare/internal/panorama';

export type Way = readonly number[];

export const unit = (way: Way) => way.map((part) => part / Math.hypot(...way));

export const degreesBetween = (a: Way, b: Way) =>
  (Math.acos(
    Math.min(
      unit(a).reduce((sum, part, i) => sum + part * unit(b)[i], 0),
      1,
    ),
  ) *
    180) /
  Math.PI;

/** The linear r, g, b in each direction: a sky that brightens upward, and a warm disc. */
export function skyWith(toSun: Way | null, diameterDeg = 4, peak = 2000) {
  const sun = toSun && unit(toSun);
  const cosine = Math.cos((diameterDeg * Math.PI) / 360);
  return ([x, y, z]: Way) =>
    sun && x * sun[0] + y * sun[1] + z * sun[2] > cosine
      ? [peak, peak * 0.8, peak * 0.5]
      : [0.1 + 0.05 * y, 0.15 + 0.08 * y, 0.3 + 0.1 * y];
}

function paint(width: number, height: number, colorAt: (s: number, t: number) => Way) {
  const data = new Float32Array(width * height * 4).fill(1);
  for (let i = 0; i < width * height; i++)
    data.set(colorAt((((i % width) + 0.5) / width) * 2 - 1, ((Math.floor(i / width) + 0.5) / height) * 2 - 1), i * 4);
  return data;
}

/** As `findSun` takes it: top row first. */
export function equirectangular(sky: (way: Way) => Way, width = 512) {
  const data = paint(width, width / 2, (s, t) => {
    const ring = Math.cos((t * Math.PI) / 2);
    return sky([ring * Math.cos(s * Math.PI), -Math.sin((t * Math.PI) / 2), ring * Math.sin(s * Math.PI)]);
  });
  return { data, width, height: width / 2 };
}

export function cube(sky: (way: Way) => Way, size = 128) {
  const data = CUBE_FACES.map(([normal, across, down]) =>
    paint(size, size, (s, t) => sky(unit(normal.map((part, i) => part + s * across[i] + t * down[i])))),
  );
  return { data, width: size, height: size };
}

export const inBytes = (floats: Float32Array) => Uint8ClampedArray.from(floats, (value) => value ** (1 / 2.2) * 255);

export function inCanvas(floats: Float32Array, width: number) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height: floats.length / 4 / width });
  canvas.getContext('2d')!.putImageData(new ImageData(inBytes(floats), width), 0, 0);
  return canvas;
}

/** A Radiance .hdr file of an equirectangular image, in runs of literal bytes. */
export function inRadiance({ data, width, height }: ReturnType<typeof equirectangular>) {
  const bytes = [...new TextEncoder().encode(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`)];
  for (let y = 0; y < height; y++) {
    bytes.push(2, 2, width >> 8, width & 255);
    for (let channel = 0; channel < 4; channel++) {
      for (let x = 0; x < width; x++) {
        const at = (y * width + x) * 4;
        const exponent = Math.floor(Math.log2(Math.max(data[at], data[at + 1], data[at + 2]))) + 1;
        if (x % 128 === 0) bytes.push(Math.min(128, width - x));
        bytes.push(channel < 3 ? Math.floor(data[at + channel] * 2 ** (8 - exponent)) : exponent + 128);
      }
    }
  }
  return new Uint8Array(bytes);
}

/** DXT1 blocks, each all in the colour of one of its texels. */
export function inDxt1(floats: Float32Array, width: number) {
  const bytes = inBytes(floats);
  const words = new Uint32Array(floats.length / 32);
  for (let block = 0; block < words.length / 2; block++) {
    const at = ((Math.floor(block / (width / 4)) * 4 + 2) * width + (block % (width / 4)) * 4 + 2) * 4;
    words[block * 2] = (((bytes[at] >> 3) << 11) | ((bytes[at + 1] >> 2) << 5) | (bytes[at + 2] >> 3)) * 0x10001;
  }
  return new Uint8Array(words.buffer);
}

/** As a device reads a panorama back. */
export function inRgbe(floats: Float32Array) {
  return Uint8Array.from(floats, (value, i) => {
    const at = i & ~3;
    const exponent = Math.ceil(Math.log2(Math.max(floats[at], floats[at + 1], floats[at + 2])));
    return i % 4 === 3 ? exponent + 128 : Math.round((value * 255) / 2 ** exponent);
  });
}

/** The illuminance from the disc of `skyWith`, by default. */
export const SUN_INTENSITY = 2000 * 2 * Math.PI * (1 - Math.cos(Math.PI / 90));
