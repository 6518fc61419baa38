import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { DirectionalLight } from '@babylonjs/core/Lights/directionalLight.js';
import { HemisphericLight } from '@babylonjs/core/Lights/hemisphericLight.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateTorusKnot } from '@babylonjs/core/Meshes/Builders/torusKnotBuilder.js';
import { Scene } from '@babylonjs/core/scene.js';
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { anamorphic } from 'ecs-flare/presets';

const engine = new Engine(document.querySelector('canvas'), true);
const scene = new Scene(engine);
scene.clearColor.set(0.05, 0.07, 0.13, 1);
new FreeCamera('eye', new Vector3(1.5, 0, -9), scene);

const light = new DirectionalLight('sun', new Vector3(0.3, -0.17, -1), scene);
new HemisphericLight('sky', Vector3.Up(), scene).intensity = 0.3;
const knot = CreateTorusKnot('knot', { radius: 1.7, tube: 0.3, radialSegments: 160, tubularSegments: 16 }, scene);
knot.material = new StandardMaterial('grey', scene);

const flares = attachFlares(engine, scene);
flares.addFlare(light, { flare: anamorphic, light: { angularDiameterDeg: 2 } });

engine.runRenderLoop(() => {
  knot.rotation.z = performance.now() / 2500;
  scene.render();
});
