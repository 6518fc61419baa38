import { attachFlares } from '@ecs-flare/renderer/three-webgpu';
import { pass } from 'three/tsl';
import * as THREE from 'three/webgpu';
import { meanOf } from '../../packages/renderer/test/render-paths/rig.js';
import { createScene, inScene } from '../../packages/renderer/test/render-paths/three-scene.js';

/** The part of a sun that shows through a card with a stated opacity of 0.3, which three draws; or why attaching failed. */
export async function throughCard(forceWebGL: boolean): Promise<number | string> {
  const renderer = await new THREE.WebGPURenderer({ forceWebGL }).init();
  const camera = new THREE.PerspectiveCamera();
  const sun = new THREE.DirectionalLight();
  sun.position.set(0, 0, -1);
  const card = new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicNodeMaterial()).translateZ(-2);
  const scene = new THREE.Scene().add(sun, card);
  try {
    const flares = attachFlares(renderer, scene, camera);
    flares.addFlare(sun);
    flares.addOccluder(card, { opacity: 0.3, path: 'engine' });
    for (let frame = 0; frame < 600; frame++) {
      renderer.render(scene, camera);
      const reading = flares.readVisibility(sun);
      if (reading?.value) return reading.value;
      await new Promise(requestAnimationFrame);
    }
    return 'no reading';
  } catch (error) {
    return (error as Error).message;
  }
}

/** The light that a flare adds through a `RenderPipeline` of one pass, over what it adds to a plain render. */
export const throughPipeline = () =>
  inScene(createScene('WebGPU'), async ({ renderer, scene, camera, shoot }) => {
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    const plain = meanOf(await shoot());
    const pipeline = new THREE.RenderPipeline(renderer, pass(scene, camera));
    return meanOf(await shoot(() => pipeline.render())) / plain;
  });
