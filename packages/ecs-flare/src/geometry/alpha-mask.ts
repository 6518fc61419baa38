import { checkOptions, checkThat, integerIn, isBoolean, oneOf, reject } from '../checks/arguments.js';
import { endTick } from '../data/change-tick.js';

/** The texels of an alpha mask. An `ImageData` fits. */
export interface AlphaMaskOptions {
  /** Texels along u, 1 to 4,096. */
  width: number;
  /** Texels along v, 1 to 4,096. */
  height: number;
  /** 0 to 255, one number a texel, or four of which the last is alpha. Row 0 is at v = 0. It is copied. */
  data: ArrayLike<number>;
  /** What a u outside 0 to 1 does. Default `repeat`. */
  wrapU?: 'repeat' | 'clamp' | 'mirror';
  /** How v wraps outside 0 to 1, as `wrapU` does for u. */
  wrapV?: 'repeat' | 'clamp' | 'mirror';
  /** Blends the four nearest texels. Default false: the nearest one. */
  smooth?: boolean;
}

/** An alpha mask as a device reads it. */
export interface AlphaMaskData {
  width: number;
  height: number;
  /** One byte a texel; row 0 is at v = 0. */
  texels: Uint8Array;
  wrapU: 'repeat' | 'clamp' | 'mirror';
  wrapV: 'repeat' | 'clamp' | 'mirror';
  smooth: boolean;
  /** Changes with the contents. */
  version: number;
}

/** Checks and copies a mask's texels and settings. */
export function readAlphaMask(options: AlphaMaskOptions): AlphaMaskData {
  const isWrap = oneOf('repeat', 'clamp', 'mirror');
  // An ImageData has more fields than these, and they are not misspellings.
  const isImage = options && 'colorSpace' in options;
  const { width = 0, height = 0, data = [], wrapU = 'repeat', wrapV = 'repeat', smooth = false } = options ?? {};
  checkOptions<AlphaMaskOptions>(
    'AlphaMask',
    { ...(isImage ? {} : options), width, height, data },
    {
      width: integerIn(1, 4096),
      height: integerIn(1, 4096),
      data: checkThat('a list of numbers', (list: number[]) => list?.length >= 0),
      wrapU: isWrap,
      wrapV: isWrap,
      smooth: isBoolean,
    },
  );
  const count = width * height;
  const stride = data.length / count;
  if (stride !== 1 && stride !== 4) reject('AlphaMask.data', data, `${count} or ${count * 4} numbers`);
  return {
    width,
    height,
    wrapU,
    wrapV,
    smooth,
    texels: new Uint8Array(count).map((_, i) => data[i * stride + stride - 1]),
    version: endTick(),
  };
}
