import * as onWebGL from '@ecs-flare/renderer/three';
import * as onWebGPU from '@ecs-flare/renderer/three-webgpu';
import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';
import { FLARE, HEIGHT, shown, TO_SUN, WIDTH } from './rig.js';

export type RendererKind = 'WebGL' | 'WebGPU' | 'fallback';

/** A black scene with a sun, and a wall before it that is not yet visible. Fades take no time. */
export async function createScene(kind: RendererKind, parameters: object = {}, options: object = {}) {
  const renderer: any =
    kind === 'WebGL'
      ? new THREE.WebGLRenderer(parameters)
      : await new WebGPURenderer({ ...parameters, forceWebGL: kind === 'fallback' }).init();
  renderer.setSize(WIDTH, HEIGHT);
  const camera = new THREE.PerspectiveCamera(50, WIDTH / HEIGHT, 0.1, 100);
  const sun = new THREE.DirectionalLight();
  sun.position.fromArray(TO_SUN);
  const wall = new THREE.Mesh(new THREE.PlaneGeometry(3, 3), new THREE.MeshBasicMaterial({ color: 0 }));
  wall.position.fromArray(TO_SUN).multiplyScalar(10);
  wall.visible = false;
  const scene = new THREE.Scene().add(sun, wall);
  scene.background = new THREE.Color(0);
  const flares: any = (kind === 'WebGL' ? onWebGL : onWebGPU).attachFlares(renderer, scene, camera, options);
  flares.addFlare(sun, { flare: FLARE, fadeInSeconds: 0, fadeOutSeconds: 0 });
  flares.addOccluder(wall);
  const render = () => renderer.render(scene, camera);
  const shoot = (draw: () => unknown = render, frames?: number) => shown(renderer.domElement, draw, frames);
  function dispose() {
    flares.dispose();
    renderer.dispose();
    renderer.forceContextLoss?.();
  }
  return { renderer, scene, camera, sun, wall, flares, render, shoot, dispose };
}

export type Scene = Awaited<ReturnType<typeof createScene>>;

/** Runs `body` on a new scene. */
export async function inScene<Result>(made: Promise<Scene>, body: (scene: Scene) => Result) {
  const scene = await made;
  try {
    return await body(scene);
  } finally {
    scene.dispose();
  }
}
