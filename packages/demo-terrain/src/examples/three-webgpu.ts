import { attachFlares, flareVisibility } from '@ecs-flare/renderer/three-webgpu';
import { sun } from 'ecs-flare/presets';
import { bloom } from 'three/addons/tsl/display/BloomNode.js';
import { pass, positionLocal, sin, time } from 'three/tsl';
import * as THREE from 'three/webgpu';

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new THREE.WebGPURenderer({ canvas, antialias: true });
const scene = new THREE.Scene();
scene.background = new THREE.Color(0x1b2c50);
const camera = new THREE.PerspectiveCamera(50, canvas.width / canvas.height, 0.1, 100).translateZ(8);

const light = new THREE.DirectionalLight(0xfff0dd, 3);
light.position.set(-0.3, 0.17, -1);
// Only its shader knows where this knot is, and it hides the sun all the same.
const material = new THREE.MeshStandardNodeMaterial({ roughness: 0.4 });
material.positionNode = positionLocal.mul(sin(time).mul(0.2).add(0.8));
const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(1.7, 0.3, 160, 16), material).translateX(-1);
scene.add(light, knot, new THREE.HemisphereLight(0x8899cc, 0x221a11));

const flares = attachFlares(renderer, scene);
flares.addFlare(light, { flare: sun, light: { angularDiameterDeg: 2 } });

const picture = pass(scene, camera).getTextureNode();
const exposure = flareVisibility(flares, light).y.mul(0.25).oneMinus();
const pipeline = new THREE.RenderPipeline(renderer, picture.add(bloom(picture, 0.2, 0, 1)).rgb.mul(exposure));

renderer.setAnimationLoop((now) => {
  knot.rotation.z = now / 2500;
  pipeline.render();
});
