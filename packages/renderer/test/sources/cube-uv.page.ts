import { attachFlares } from '@ecs-flare/renderer/three';
import { attachFlares as attachOnWebGPU } from '@ecs-flare/renderer/three-webgpu';
import { createFlare, getLightSource } from 'ecs-flare';
import * as THREE from 'three';
import { PMREMGenerator, WebGPURenderer } from 'three/webgpu';
import { degreesBetween, equirectangular, skyWith } from './paint-sky.js';

/** For a sun in each direction: the mapping of the prefiltered environment, and how many degrees off its sun is found. */
export async function prefiltered(isOnWebGPU: boolean, ways: number[][]) {
  const renderer: any = isOnWebGPU ? await new WebGPURenderer().init() : new THREE.WebGLRenderer();
  const scene = new THREE.Scene();
  const flares = (isOnWebGPU ? attachOnWebGPU : attachFlares)(renderer, scene, new THREE.PerspectiveCamera());
  const generator = new (isOnWebGPU ? PMREMGenerator : THREE.PMREMGenerator)(renderer);
  flares.addFlare(scene, { flare: createFlare({ version: 1, elements: [{ kind: 'glow' }] }) });
  const found = [];
  for (const way of ways) {
    const texels = Uint16Array.from(equirectangular(skyWith(way, 8), 256).data, THREE.DataUtils.toHalfFloat);
    const image = new THREE.DataTexture(texels, 256, 128, undefined, THREE.HalfFloatType);
    Object.assign(image, { mapping: THREE.EquirectangularReflectionMapping, flipY: true, needsUpdate: true });
    scene.environment = generator.fromEquirectangular(image).texture;
    await flares.prepare();
    const { toLight } = getLightSource(flares.core, flares.entityOf(scene)!);
    found.push([scene.environment.mapping, degreesBetween(Array.from(toLight), way)]);
  }
  flares.dispose();
  renderer.dispose();
  return found;
}
