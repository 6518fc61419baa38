import { attachFlares } from '@ecs-flare/renderer/three-webgpu';
import * as THREE from 'three/webgpu';
import { AT_ONCE } from '../games/probe.js';

/** Attaches to a fallback that has started. Gives the device's draw calls in the first frame, and in the last that it needs. */
export async function firstFrames(prepares: boolean): Promise<{ first: number; last: number }> {
  const renderer = await new THREE.WebGPURenderer({ forceWebGL: true }).init();
  const camera = new THREE.PerspectiveCamera();
  const sun = new THREE.DirectionalLight();
  sun.position.set(0, 0, -1);
  const scene = new THREE.Scene().add(sun);
  const flares = attachFlares(renderer, scene, camera);
  flares.addFlare(sun, AT_ONCE);
  if (prepares) await flares.prepare();
  const frame = (): number => {
    const before = flares.device.drawCalls;
    renderer.render(scene, camera);
    return flares.device.drawCalls - before;
  };
  const first = frame();
  let last = first;
  while (flares.needsFrame()) {
    await new Promise(requestAnimationFrame);
    last = frame();
  }
  flares.dispose();
  renderer.dispose();
  return { first, last };
}
