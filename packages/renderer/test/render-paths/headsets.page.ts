import * as B from '@babylonjs/core';
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { rayCast } from 'ecs-flare';
import { metaQuest3, XRDevice } from 'iwer';
import * as THREE from 'three';
import { SPOTS, spot } from '../games/probe.js';
import { colorsOf, FLARE, HEIGHT, meanOf, WIDTH } from './rig.js';
import { createScene } from './three-scene.js';

// The emulator takes the size of its picture from the window.
for (const [key, value] of Object.entries({ innerWidth: WIDTH, innerHeight: HEIGHT }))
  Object.defineProperty(window, key, { value });
const headset = new XRDevice(metaQuest3, { stereoEnabled: true });
headset.installRuntime({ forceInstall: true });

const AHEAD = { flare: FLARE, fadeInSeconds: 0, fadeOutSeconds: 0, light: { method: rayCast() } };

const ON_LAMP = { ...AHEAD, flare: SPOTS };

/** How many pixels further right the left eye has the red spot on a lamp, and the green one opposite. */
function disparities({ width, height }: HTMLCanvasElement, colors: number[]) {
  const data = colors.flatMap((value, i) => (i % 3 === 2 ? [value, 0] : value));
  const [glow, ghost] = ([0, 1] as const).map((channel) => {
    const [left, right] = [false, true].map(
      (isRight) => spot({ width, height, data }, channel, (x) => x > width / 2 === isRight).x,
    );
    return left - right + width / 2;
  });
  return { glow, ghost };
}

/** Runs a loop for some frames, and tells which halves of the last one have light, and what the game then reads. */
function watch(
  canvas: HTMLCanvasElement,
  loop: (frame: () => void) => void,
  render: () => void,
  read: () => unknown,
  hasLamp: boolean,
) {
  let frames = 0;
  return new Promise((resolve) =>
    loop(() => {
      render();
      if (++frames !== 12) return;
      const colors = colorsOf(canvas);
      const half = (side: number) => colors.filter((_, i) => +((i / 3) % canvas.width >= canvas.width / 2) === side);
      resolve({
        isLit: [0, 1].map((side) => meanOf(half(side)) > 1),
        reading: read(),
        ...(hasLamp && disparities(canvas, colors)),
      });
    }),
  );
}

/** A black card hides the sun from the left eye alone. With `hasLamp`, there is only a near lamp. */
export async function three(hasLamp = false) {
  const { renderer, scene, camera, sun, wall, flares, render, dispose } = await createScene('WebGL');
  document.body.append(renderer.domElement);
  sun.position.set(0, 0, -1);
  flares.addFlare(sun, AHEAD);
  wall.position.set(-1.5, 1.6, -1);
  renderer.xr.enabled = true;
  wall.visible = sun.visible = !hasLamp;
  if (hasLamp) {
    const lamp = new THREE.PointLight();
    scene.add(lamp.translateX(0.08).translateY(1.7).translateZ(-0.5));
    flares.addFlare(lamp, ON_LAMP);
  }
  const session = await navigator.xr!.requestSession('immersive-vr', { requiredFeatures: ['local-floor'] });
  await renderer.xr.setSession(session);
  const loop = (frame: () => void) => renderer.setAnimationLoop(frame);
  const result = await watch(
    renderer.domElement,
    loop,
    render,
    () => flares.readVisibility(sun, camera)?.value,
    hasLamp,
  );
  renderer.setAnimationLoop(null);
  await session.end();
  dispose();
  return result;
}

/** The same. The flares are attached with the game's own camera. */
export async function babylon(hasLamp = false) {
  B.Logger.LogLevels = B.Logger.ErrorLogLevel;
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const engine = new B.Engine(canvas, false, { loseContextOnDispose: true });
  const scene = Object.assign(new B.Scene(engine), { clearColor: new B.Color4(0, 0, 0, 1) });
  const camera = new B.FreeCamera('eye', new B.Vector3(0, 1.6, 0), scene);
  const material = Object.assign(new B.StandardMaterial('black', scene), { disableLighting: true });
  const wall = Object.assign(B.CreatePlane('wall', { size: 3 }, scene), { material });
  wall.position.set(-1.5, 1.6, 2);
  const sun = new B.DirectionalLight('sun', new B.Vector3(0, 0, -1), scene);
  const flares = attachFlares(engine, scene, camera);
  if (hasLamp) flares.addFlare(new B.PointLight('lamp', new B.Vector3(0.08, 1.7, 0.5), scene), ON_LAMP);
  else flares.addFlare(sun, AHEAD);
  flares.addOccluder(wall);
  await scene.whenReadyAsync();
  const xr = await B.WebXRExperienceHelper.CreateAsync(scene);
  const loop = (frame: () => void) => engine.runRenderLoop(frame);
  await xr.enterXRAsync('immersive-vr', 'local-floor');
  const result = await watch(
    canvas,
    loop,
    () => scene.render(),
    () => flares.readVisibility(sun, camera)?.value,
    hasLamp,
  );
  await xr.exitXRAsync();
  engine.dispose();
  return result;
}
