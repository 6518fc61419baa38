import { checkOptions, checkThat, integerIn, isBoolean, oneOf, reject } from '../checks/arguments.js';
import type { AlphaMaskData } from '../device/passes.js';
import type { Flares } from '../world/flares.js';
import { freeResource, isResource, type Resource } from './resource.js';

/** The texels of an alpha mask. An `ImageData` fits. */
export interface AlphaMaskOptions {
  /** Texels, 1 to 4,096. */
  width: number;
  height: number;
  /** 0 to 255, one number a texel, or four of which the last is alpha. Row 0 is at v = 0. It is copied. */
  data: ArrayLike<number>;
  /** What a u outside 0 to 1 does. Default `repeat`. */
  wrapU?: 'repeat' | 'clamp' | 'mirror';
  /** The same for v. */
  wrapV?: 'repeat' | 'clamp' | 'mirror';
  /** Blends the four nearest texels. Default false: the nearest one. */
  smooth?: boolean;
}

/** A texture that cuts holes in occluders, or thins them. */
export interface AlphaMask extends Resource<'AlphaMask'> {
  /** @internal */ readonly data: AlphaMaskData;
}

function readMask(options: AlphaMaskOptions): Omit<AlphaMaskData, 'version'> {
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
  };
}

/** Makes an alpha mask that any number of occluders can share. */
export function createAlphaMask(flares: Flares, options: AlphaMaskOptions): AlphaMask {
  const data = { ...readMask(options), version: ++flares.changes };
  flares.resources.add(data);
  return { kind: 'AlphaMask', data, users: new Set() };
}

/** Replaces a mask's texels and settings. */
export function updateAlphaMask(flares: Flares, mask: AlphaMask, options: AlphaMaskOptions): void {
  isResource(flares, 'AlphaMask')(mask, 'mask');
  Object.assign(mask.data, readMask(options), { version: ++flares.changes });
  for (const occluder of mask.users) occluder.changedAt = flares.changes;
}

/** Frees a mask. It throws while an occluder still uses it. */
export function freeAlphaMask(flares: Flares, mask: AlphaMask): void {
  freeResource(flares, mask, 'AlphaMask');
}
