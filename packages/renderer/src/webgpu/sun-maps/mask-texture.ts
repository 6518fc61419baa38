import type { AlphaMaskData } from 'ecs-flare/internal';
import type { Gpu } from '../gpu/gpu.js';
import type { Texture } from '../gpu/scope.js';

/** An alpha mask on the GPU. */
export interface MaskTexture extends Texture {
  sampler: GPUSampler;
  version: number;
}

const WRAPS = { repeat: 'repeat', clamp: 'clamp-to-edge', mirror: 'mirror-repeat' } as const;

const createHolder = (): Partial<MaskTexture> => ({});

/** The texture of an alpha mask, uploaded when it is new or has changed. */
export function maskTexture({ device, scope: all }: Gpu, mask: AlphaMaskData): MaskTexture {
  const scope = all.of(mask);
  const holder = scope.once(createHolder);
  const { width, height, version } = mask;
  if (holder.version === version) return holder as MaskTexture;
  scope.free(holder.texture);
  const { texture, view } = scope.texture('r8unorm', width, height);
  device.queue.writeTexture({ texture }, mask.texels as Uint8Array<ArrayBuffer>, { bytesPerRow: width }, [
    width,
    height,
  ]);
  const filter = mask.smooth ? 'linear' : 'nearest';
  const sampler = device.createSampler({
    addressModeU: WRAPS[mask.wrapU],
    addressModeV: WRAPS[mask.wrapV],
    minFilter: filter,
    magFilter: filter,
  });
  return Object.assign(holder, { texture, view, sampler, version });
}
