import { attachFlares } from '@ecs-flare/renderer/three';
import { sun } from 'ecs-flare/presets';
import * as THREE from 'three';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const scene = new THREE.Scene();
scene.background = new THREE.Color(0x1b2c50);
const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100).translateZ(8);

const light = new THREE.DirectionalLight(0xfff0dd, 3);
light.position.set(-0.3, 0.17, -1);
const knot = new THREE.Mesh(
  new THREE.TorusKnotGeometry(1.7, 0.3, 160, 16),
  new THREE.MeshStandardMaterial({ roughness: 0.4 }),
);
export const model = new THREE.Group().add(knot).translateX(-1);
scene.add(light, model, new THREE.HemisphereLight(0x8899cc, 0x221a11));

const flares = attachFlares(renderer, scene);
flares.addFlare(light, { flare: sun, light: { angularDiameterDeg: 2 } });

renderer.setAnimationLoop((now) => {
  renderer.setViewport(0, 0, canvas.width, canvas.height);
  camera.aspect = canvas.width / canvas.height;
  camera.updateProjectionMatrix();
  knot.rotation.z = now / 2500;
  model.rotation.y = 0.4 * Math.sin(now / 3000);
  renderer.render(scene, camera);
});
