import type { AlphaMaskData } from 'ecs-flare/internal';
import type { Gpu } from '../gpu/gpu.js';

const createHolder = (): { texture: WebGLTexture | null; version: number } => ({ texture: null, version: -1 });

/** The texture of an alpha mask, uploaded when it is new or has changed. */
export function maskTexture(gpu: Gpu, mask: AlphaMaskData): WebGLTexture | null {
  const { gl } = gpu;
  const scope = gpu.scope.of(mask);
  const holder = scope.once(createHolder);
  if (holder.version === mask.version) return holder.texture;
  const wraps = { repeat: gl.REPEAT, clamp: gl.CLAMP_TO_EDGE, mirror: gl.MIRRORED_REPEAT };
  scope.free(holder.texture);
  holder.version = mask.version;
  holder.texture = scope.texture(gl.R8, mask.width, mask.height, mask.smooth ? gl.LINEAR : gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wraps[mask.wrapU]);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wraps[mask.wrapV]);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, mask.width, mask.height, gl.RED, gl.UNSIGNED_BYTE, mask.texels);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
  return holder.texture;
}
