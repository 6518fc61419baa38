import { getVisibilityIndex } from 'ecs-flare';
import { reject } from 'ecs-flare/internal';
import { type Camera, DataTexture, ExternalTexture, type Object3D, type Texture, Vector2 } from 'three';
import { ivec2, textureLoad, uniform } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { ROW_SLOTS } from '../planning/fade-controls.js';
import { getVisibilityTexture } from '../webgpu/resolve/visibility-texture.js';
import { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { ThreeWebGPUAdapter } from './adapter.js';
import type { ThreeWebGPUFlares } from './attach.js';
import { lateFallback } from './late-device.js';

const wrappers = /* @__PURE__ */ new WeakMap<object, Texture>();

/** A camera's visibility texture as one of three's; null until the device has measured for it. */
function textureFor(adapter: ThreeWebGPUAdapter, camera?: Camera): Texture | null {
  const { inner } = adapter.shared;
  const view = adapter.viewOf(camera);
  if (!inner || !view?.frame.lightCount) return null;
  const texture =
    inner instanceof SharedWebGPUDevice
      ? getVisibilityTexture(inner.device, view)
      : (lateFallback.get()?.getVisibilityTexture(inner.device, view) ?? null);
  if (texture && !wrappers.has(texture))
    wrappers.set(texture, Object.assign(new ExternalTexture(texture as GPUTexture), { generateMipmaps: false }));
  return texture && (wrappers.get(texture) as Texture);
}

/**
 * A TSL node with the visibility of an object's flare: the raw visible fraction in x, and the faded one in y. It is 0
 * while the light is not measured. Default camera: the one that was rendered last.
 */
export function flareVisibility(flares: ThreeWebGPUFlares, object: Object3D, camera?: Camera): Node<'vec2'> {
  if (!(flares instanceof ThreeWebGPUAdapter))
    reject('flares', flares, 'from attachFlares of @ecs-flare/renderer/three-webgpu');
  flares.entityOf(object);
  flares.renders.isReadInScene = true;
  const dark = Object.assign(new DataTexture(new Uint8Array(4), 1, 1), { needsUpdate: true });
  const texel = new Vector2();
  const place = uniform(texel);
  const bytes = textureLoad(dark, ivec2(place));
  place.onRenderUpdate(() => {
    const entity = flares.entityOf(object);
    const texture = entity === null ? null : textureFor(flares, camera);
    const index = texture ? getVisibilityIndex(flares.core, entity as number) : 0;
    bytes.value = texture ?? dark;
    return texel.set(index % ROW_SLOTS, Math.floor(index / ROW_SLOTS));
  });
  return bytes.xz.mul(256).add(bytes.yw).div(257);
}
