import { checkOptions, checkThat, integerIn, reject } from '../checks/arguments.js';
import { dot } from '../data/dot.js';
import { LARGEST_HALF_FLOAT } from '../data/half-float.js';

/** The r, g, b or r, g, b, a of each texel, top row first: linear floats, linear half floats, or sRGB bytes. */
export type Texels = Float32Array | Uint16Array | Uint8Array | Uint8ClampedArray;

/** An image of all directions. */
export interface Panorama {
  /**
   * One equirectangular image, whose top is +y, whose middle is +x, and in which +z lies right of that. Or the six faces of a
   * cube map as WebGL and WebGPU take them: +x, -x, +y, -y, +z, -z.
   */
  data: Texels | readonly Texels[];
  /** Of the image or of one face, in texels. */
  width: number;
  /** The same. */
  height: number;
}

/** For each face of a cube map: its normal, and the directions in which its columns and its rows count up. */
export const CUBE_FACES: readonly (readonly number[])[][] = [
  [
    [1, 0, 0],
    [0, 0, -1],
    [0, -1, 0],
  ],
  [
    [-1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ],
  [
    [0, 1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ],
  [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, -1],
  ],
  [
    [0, 0, 1],
    [1, 0, 0],
    [0, -1, 0],
  ],
  [
    [0, 0, -1],
    [-1, 0, 0],
    [0, -1, 0],
  ],
];

/** The light that a half float stands for. What is negative or NaN gives 0. */
const fromHalf = (bits: number): number =>
  bits > 0x7c00
    ? 0
    : Math.min(bits < 1024 ? bits * 2 ** -24 : ((bits & 1023) + 1024) * 2 ** ((bits >> 10) - 25), LARGEST_HALF_FLOAT);

const fromByte = (byte: number): number => (byte > 10 ? ((byte / 255 + 0.055) / 1.055) ** 2.4 : byte / 3294.6);

let halves: Float32Array | undefined;

const isTexels = (data: unknown): boolean =>
  [Float32Array, Uint16Array, Uint8Array, Uint8ClampedArray].some((kind) => data instanceof kind);

/** Reads a `Panorama`. A texel is one number: its column, plus `width` times its row among the rows of all faces. */
export class PanoramaTexels {
  readonly width: number;
  /** Those of all faces together. */
  readonly rows: number;
  readonly isCube: boolean;
  readonly #height: number;
  readonly #faces: readonly Texels[];
  readonly #channels: number;
  /** The light of each stored value; null for floats. */
  readonly #table: Float32Array | null;
  /** For RGBE, the factor that each value of the fourth byte stands for; else null. */
  readonly #scales: Float32Array | null;
  /** The angle between two texels at the horizon, or in the middle of a face, in radians. */
  readonly texelAngle: number;

  /**
   * Throws if the panorama's parts do not fit together. With `isRgbe` its bytes are linear, and a texel's light is
   * r, g, b / 255 × 2^(e - 128).
   */
  constructor(panorama: Panorama, isRgbe = false) {
    const side = integerIn(1, 32768);
    const data = checkThat('an array of floats, half floats or bytes, or six of one kind', (given: Texels[]) =>
      Array.isArray(given)
        ? given.length === 6 && given.every((face) => isTexels(face) && face.constructor === given[0].constructor)
        : isTexels(given),
    );
    checkOptions(
      'Panorama',
      { data: null, width: null, height: null, ...(panorama as object) },
      { data, width: side, height: side },
    );
    const { width, height } = panorama;
    const faces = [panorama.data].flat() as Texels[];
    this.width = width;
    this.rows = height * faces.length;
    this.isCube = faces.length > 1;
    this.#height = height;
    this.#faces = faces;
    this.#channels = faces[0].length === width * height * 3 ? 3 : 4;
    for (const face of faces) {
      if (face.length !== width * height * this.#channels)
        reject('the length of Panorama.data', face.length, `3 or 4 numbers for each of ${width}×${height} texels`);
    }
    if (this.isCube && width !== height) reject('Panorama.height', height, `the width of the cube's faces, ${width}`);
    this.texelAngle = (this.isCube ? 2 : Math.PI) / height;
    this.#scales = isRgbe ? new Float32Array(256).map((_, exponent) => 2 ** (exponent - 128) / 255) : null;
    if (isRgbe) this.#table = new Float32Array(256).map((_, byte) => byte);
    else if (faces[0] instanceof Uint16Array) {
      halves ??= new Float32Array(65536).map((_, bits) => fromHalf(bits));
      this.#table = halves;
    } else
      this.#table = faces[0] instanceof Float32Array ? null : new Float32Array(256).map((_, byte) => fromByte(byte));
  }

  #decode(stored: number): number {
    if (this.#table) return this.#table[stored];
    return stored > 0 ? Math.min(stored, 1e30) : 0;
  }

  /** Writes the mean of r, g and b of each texel in a row. */
  readRow(row: number, out: Float32Array): void {
    const face = this.#faces[Math.floor(row / this.#height)];
    const channels = this.#channels;
    const scales = this.#scales;
    for (let x = 0, at = (row % this.#height) * this.width * channels; x < this.width; x++, at += channels) {
      const sum = this.#decode(face[at]) + this.#decode(face[at + 1]) + this.#decode(face[at + 2]);
      out[x] = (scales ? sum * scales[face[at + 3]] : sum) / 3;
    }
  }

  /** A texel's linear r, g, b. */
  colorOf(texel: number): number[] {
    const perFace = this.width * this.#height;
    const face = this.#faces[Math.floor(texel / perFace)];
    const at = (texel % perFace) * this.#channels;
    const scale = this.#scales?.[face[at + 3]] ?? 1;
    return [this.#decode(face[at]) * scale, this.#decode(face[at + 1]) * scale, this.#decode(face[at + 2]) * scale];
  }

  /** The unit direction of a texel, or of one that lies some columns and rows from it, and then its solid angle. */
  directionOf(texel: number, columns = 0, rows = 0): number[] {
    const { width } = this;
    const height = this.#height;
    const row = Math.floor(texel / width);
    const s = (((texel % width) + columns + 0.5) / width) * 2 - 1;
    const t = (((row % height) + rows + 0.5) / height) * 2 - 1;
    if (!this.isCube) {
      const ring = Math.cos((t * Math.PI) / 2);
      const solidAngle = (2 * Math.PI * Math.PI * ring) / (width * height);
      return [ring * Math.cos(s * Math.PI), -Math.sin((t * Math.PI) / 2), ring * Math.sin(s * Math.PI), solidAngle];
    }
    const [normal, across, down] = CUBE_FACES[Math.floor(row / height)];
    const length = Math.sqrt(1 + s * s + t * t);
    return [
      ...normal.map((part, i) => (part + s * across[i] + t * down[i]) / length),
      4 / (width * height * length ** 3),
    ];
  }

  /** The texel that lies one column or row from another, also across a seam. */
  neighbourOf(texel: number, columns: number, rows: number): number {
    const { width } = this;
    const x = (texel % width) + columns;
    const y = (Math.floor(texel / width) % this.#height) + rows;
    const isInRows = y >= 0 && y < this.#height;
    if (isInRows && x >= 0 && x < width) return texel + columns + rows * width;
    if (!this.isCube) return isInRows ? texel - columns * (width - 1) : texel;
    return this.texelAt(this.directionOf(texel, columns, rows));
  }

  /** The texel that lies in a direction. */
  texelAt(way: readonly number[]): number {
    const { width } = this;
    const height = this.#height;
    const indexOf = (place: number, count: number): number =>
      Math.min(Math.floor(((place + 1) * count) / 2), count - 1);
    if (!this.isCube) {
      const latitude = Math.atan2(way[1], Math.hypot(way[0], way[2]));
      return indexOf((-2 * latitude) / Math.PI, height) * width + indexOf(Math.atan2(way[2], way[0]) / Math.PI, width);
    }
    const depths = CUBE_FACES.map(([normal]) => dot(normal, way));
    const face = depths.indexOf(Math.max(...depths));
    const [column, row] = [1, 2].map((axis) => indexOf(dot(CUBE_FACES[face][axis], way) / depths[face], width));
    return (face * width + row) * width + column;
  }
}
