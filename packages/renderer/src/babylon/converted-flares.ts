import type { Scene } from '@babylonjs/core';
import type { Flare } from 'ecs-flare';
import type { DrawingDevice } from '../planning/device.js';
import { loadImage } from '../planning/images.js';

/** The flares that `convertLensFlareSystem` has made, each with its images and the file names that they came from. */
export const convertedFlares = /* @__PURE__ */ new WeakMap<Flare, { image: string; fileName: string }[]>();

/**
 * `serialize()` keeps only what follows the last slash of a texture's address, which for a data URL or a blob is no name
 * at all. While the system still lives in the scene, this finds the whole address there.
 */
export function loadInlineImages(device: DrawingDevice, scene: Scene, flare: Flare | undefined): void {
  const systems = (scene as Partial<Scene>).lensFlareSystems ?? [];
  const addresses = systems.flatMap(({ lensFlares }) => lensFlares.map(({ texture }) => texture?.name ?? ''));
  for (const { image, fileName } of (flare && convertedFlares.get(flare)) ?? []) {
    const address = addresses.find((name) => /^(data|blob):/.test(name) && name.endsWith(`/${fileName}`));
    if (address) void loadImage(device, image, address);
  }
}
