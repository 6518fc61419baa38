import { attachFlares } from '@ecs-flare/renderer/three';
import { headlamp, streetlamp } from 'ecs-flare/presets';
import * as THREE from 'three';
import { createStreet } from './street.js';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(40, canvas.width / canvas.height, 0.3, 300);
const { scene, cars, streetLamps, animate } = createStreet();

const flares = attachFlares(renderer, scene);
// Each car is a model with glowing parts. The street lamps are one InstancedMesh.
for (const car of cars) flares.addFlare(car, { flare: headlamp });
flares.addFlare(streetLamps, { flare: streetlamp });
await flares.prepare(camera);

renderer.setAnimationLoop((now) => {
  animate(now / 1000);
  const sway = Math.sin(now / 9000);
  camera.position.set(4.6 * sway, 2.3 - 0.9 * sway * sway, 16);
  camera.lookAt(0, 3, -6);
  renderer.render(scene, camera);
});
