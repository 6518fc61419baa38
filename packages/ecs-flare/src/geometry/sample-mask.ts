import type { AlphaMaskData } from './alpha-mask.js';

function wrapTexel(index: number, size: number, wrap: AlphaMaskData['wrapU']): number {
  if (wrap === 'clamp') return Math.max(0, Math.min(size - 1, index));
  const period = wrap === 'mirror' ? size * 2 : size;
  const within = ((index % period) + period) % period;
  return within < size ? within : period - 1 - within;
}

const texelAt = ({ width, height, wrapU, wrapV, texels }: AlphaMaskData, x: number, y: number): number =>
  texels[wrapTexel(y, height, wrapV) * width + wrapTexel(x, width, wrapU)];

/** Replaces `uv[0]` with the mask's alpha at `uv`, 0 to 1, filtered as the GPU does. */
export function sampleMask(mask: AlphaMaskData, uv: Float64Array): void {
  const shift = mask.smooth ? 0.5 : 0;
  const u = uv[0] * mask.width - shift;
  const v = uv[1] * mask.height - shift;
  const x = Math.floor(u);
  const y = Math.floor(v);
  let alpha = texelAt(mask, x, y);
  if (mask.smooth) {
    const above = texelAt(mask, x, y + 1) * (1 - u + x) + texelAt(mask, x + 1, y + 1) * (u - x);
    alpha += (texelAt(mask, x + 1, y) - alpha) * (u - x);
    alpha += (above - alpha) * (v - y);
  }
  uv[0] = alpha / 255;
}
