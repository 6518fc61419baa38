import { attachFlares } from '@ecs-flare/renderer/three';
import { sun } from 'ecs-flare/presets';
import * as THREE from 'three';
import { BokehPass } from 'three/addons/postprocessing/BokehPass.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { createSeascape } from './seascape.js';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
renderer.toneMapping = THREE.ACESFilmicToneMapping;
renderer.toneMappingExposure = 0.1;
const camera = new THREE.PerspectiveCamera(50, canvas.width / canvas.height, 0.5, 5000);
camera.position.set(0, 3, 14);
const { scene, light, animate } = createSeascape();

attachFlares(renderer, scene).addFlare(light, { flare: sun });

const composer = new EffectComposer(renderer);
composer.addPass(new RenderPass(scene, camera));
composer.addPass(new BokehPass(scene, camera, { focus: 10, aperture: 0.0002, maxblur: 0.004 }));
composer.addPass(new UnrealBloomPass(new THREE.Vector2(canvas.width, canvas.height), 0.02, 0, 20));
composer.addPass(new OutputPass());

/** Whether frames go through the composer, or straight to the canvas. The flare is the same. */
export const settings = { hasEffects: true };

renderer.setAnimationLoop((now) => {
  animate(now / 1000);
  camera.position.x = 2.5 * Math.sin(now / 4000);
  if (settings.hasEffects) composer.render();
  else renderer.render(scene, camera);
});
