import * as B from '@babylonjs/core';
import * as babylon from '@ecs-flare/renderer/babylon';
import * as babylonWebGPU from '@ecs-flare/renderer/babylon-webgpu';
import { FlarePass as PmndrsFlarePass } from '@ecs-flare/renderer/postprocessing';
import { FlarePass } from '@ecs-flare/renderer/three';
import { flarePass } from '@ecs-flare/renderer/three-webgpu';
import * as post from 'postprocessing';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { FXAAPass } from 'three/addons/postprocessing/FXAAPass.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { Fn, pass, renderOutput, rtt } from 'three/tsl';
import { RenderPipeline } from 'three/webgpu';
import { createCanvas } from '../games/game.js';
import { FLARE, HEIGHT, measure, shown, TO_SUN, WIDTH } from './rig.js';
import { createScene, type RendererKind, type Scene } from './three-scene.js';

const SKY = [0.02, 0.04, 0.1] as const;

/** Where a card 1 wide stands, that the engine draws over half of the sun. */
const CARD = [TO_SUN[0] * 20 - 0.5, TO_SUN[1] * 20, -20];

function composer({ renderer, scene, camera }: Scene, ...passes: any[]) {
  const target = new THREE.WebGLRenderTarget(WIDTH, HEIGHT, { type: THREE.HalfFloatType, samples: 4 });
  const made = new EffectComposer(renderer, target);
  for (const each of [new RenderPass(scene, camera), ...passes]) made.addPass(each);
  return () => made.render();
}

function pmndrs({ renderer, scene, camera }: Scene, ...after: post.Pass[]) {
  const made = new post.EffectComposer(renderer, { frameBufferType: THREE.HalfFloatType, multisampling: 4 });
  const toneMapping = new post.ToneMappingEffect({ mode: post.ToneMappingMode.ACES_FILMIC });
  const passes = [new post.RenderPass(scene, camera), new post.EffectPass(camera, toneMapping)];
  for (const each of [...passes, ...after]) made.addPass(each);
  return () => made.render();
}

/** Each returns the function that renders a frame. */
const THREE_STACKS: Record<string, (scene: Scene) => () => void> = {
  'the canvas': ({ render }) => render,
  'an output buffer': ({ render }) => render,
  'EffectComposer, no line': (scene) => composer(scene, new OutputPass(), new FXAAPass()),
  'postprocessing, no line': (scene) => pmndrs(scene),
  'EffectComposer, last': (scene) => composer(scene, new OutputPass(), new FlarePass(scene.flares)),
  'EffectComposer, before FXAA': (scene) =>
    composer(scene, new OutputPass(), new FlarePass(scene.flares), new FXAAPass()),
  'postprocessing, last': (scene) => pmndrs(scene, new PmndrsFlarePass(scene.flares)),
  'postprocessing, before FXAA': (scene) =>
    pmndrs(scene, new PmndrsFlarePass(scene.flares), new post.EffectPass(scene.camera, new post.FXAAEffect())),
  'a pipeline with no line': ({ renderer, scene, camera }) => {
    const pipeline = new RenderPipeline(renderer, rtt(pass(scene, camera).mul(1)));
    return () => pipeline.render();
  },
  'a pipeline, then draw': ({ renderer, scene, camera, flares }) => {
    const pipeline = new RenderPipeline(renderer, pass(scene, camera).mul(1));
    return () => {
      pipeline.render();
      flares.draw();
    };
  },
  'the TSL node after a function': ({ renderer, scene, camera, flares }) => {
    const finished = renderOutput(pass(scene, camera));
    const pipeline = new RenderPipeline(renderer, flarePass(flares, Fn(() => finished.mul(1))()));
    pipeline.outputColorTransform = false;
    return () => pipeline.render();
  },
  'the TSL node': ({ renderer, scene, camera, flares }) => {
    const pipeline = new RenderPipeline(renderer, flarePass(flares, renderOutput(pass(scene, camera))));
    pipeline.outputColorTransform = false;
    return () => pipeline.render();
  },
};

export async function three(kind: RendererKind, stack: string, exposures: number[]) {
  const buffer = stack === 'an output buffer' && { outputBufferType: THREE.HalfFloatType };
  const made = await createScene(kind, { antialias: true, ...buffer });
  const { renderer, scene, sun, wall, flares, dispose } = made;
  const material = new THREE.MeshBasicMaterial();
  scene.add(new THREE.Mesh(new THREE.PlaneGeometry(200, 200), material).translateZ(-50));
  const card = new THREE.Mesh(new THREE.PlaneGeometry(1, 9), material);
  card.position.fromArray(CARD);
  scene.add(card);
  flares.addOccluder(card, { path: 'engine' });
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  const render = THREE_STACKS[stack](made);
  function expose(exposure: number) {
    renderer.toneMappingExposure = exposure;
    sun.intensity = 3 / exposure;
    material.color.fromArray(SKY).multiplyScalar(1 / exposure);
  }
  const hide = (visible: boolean) => Object.assign(wall, { visible });
  return measure({ flares, expose, hide, shoot: () => made.shoot(render), dispose }, exposures);
}

export async function babylonJs(kind: RendererKind, stack: string, exposures: number[]) {
  B.Logger.LogLevels = B.Logger.ErrorLogLevel;
  const canvas = createCanvas(WIDTH, HEIGHT);
  const engine: any =
    kind === 'WebGL'
      ? new B.Engine(canvas, true, { loseContextOnDispose: true })
      : await B.WebGPUEngine.CreateAsync(canvas, { antialias: true });
  const scene = Object.assign(new B.Scene(engine), { useRightHandedSystem: true });
  const camera = Object.assign(new B.FreeCamera('eye', B.Vector3.Zero(), scene), { fov: (50 * Math.PI) / 180 });
  camera.setTarget(new B.Vector3(0, 0, -1));
  const material = Object.assign(new B.PBRMaterial('sky', scene), { unlit: true, backFaceCulling: false });
  // Before a post-process, a PBR material stops at 30. There the sky is the clear colour, which a canvas does not expose.
  if (stack !== 'the default pipeline')
    Object.assign(B.CreatePlane('sky', { size: 200 }, scene), { material }).position.z = -50;
  const wall = Object.assign(B.CreateBox('wall', { size: 3 }, scene), { material });
  wall.position.fromArray(TO_SUN).scaleInPlace(10);
  const sun = new B.DirectionalLight('sun', B.Vector3.FromArray(TO_SUN).negate(), scene);
  const flares = (kind === 'WebGL' ? babylon : babylonWebGPU).attachFlares(engine, scene, camera);
  flares.addFlare(sun, { flare: FLARE, fadeInSeconds: 0, fadeOutSeconds: 0 });
  flares.addOccluder(wall);
  const card = Object.assign(B.CreatePlane('card', { width: 1, height: 9 }, scene), { material });
  card.position.fromArray(CARD);
  flares.addOccluder(card, { path: 'engine' });
  const processing = Object.assign(scene.imageProcessingConfiguration, {
    toneMappingEnabled: true,
    toneMappingType: 1,
  });
  if (stack === 'the default pipeline')
    Object.assign(new B.DefaultRenderingPipeline('default', true, scene, [camera]), { samples: 4, fxaaEnabled: true });
  function expose(exposure: number) {
    processing.exposure = exposure;
    sun.intensity = 3 / exposure;
    material.albedoColor = B.Color3.FromArray(SKY).scale(1 / (0.6 * exposure));
    scene.clearColor = material.albedoColor.toColor4();
  }
  function render() {
    engine.beginFrame();
    scene.render();
    if (stack === 'draw') flares.draw();
    engine.endFrame();
  }
  async function shoot() {
    do await shown(canvas, render, 1);
    while (!scene.isReady() || camera._postProcesses.some((effect) => effect && !effect.isReady()));
    return shown(canvas, render);
  }
  const hide = (isVisible: boolean) => Object.assign(wall, { isVisible });
  return measure({ flares, expose, hide, shoot, dispose: () => engine.dispose() }, exposures);
}
