import { type DrawingDevice, setImage } from '@ecs-flare/renderer';
import type { AttachedFlares, ThreeOptions } from '@ecs-flare/renderer/three';
import * as THREE from 'three';
import { Lensflare, LensflareElement } from 'three/addons/objects/Lensflare.js';
import { type Contender, createContext, type Gpu } from './contender.js';
import { benchFlare } from './ours.js';
import {
  type BenchScene,
  FAR,
  FOV_Y,
  HEIGHT,
  lampPosition,
  NEAR,
  SPRITE_PLACES,
  type SpriteLook,
  spriteTexture,
  WIDTH,
} from './scenes.js';

/** A renderer of either kind, a camera and a scene. */
export interface Stage<Renderer> {
  gpu: Gpu;
  renderer: Renderer;
  world: THREE.Scene;
  camera: THREE.PerspectiveCamera;
}

/** What both renderers do alike. */
type AnyRenderer = Pick<THREE.WebGLRenderer, 'setSize' | 'setClearColor' | 'render'>;

/** Gives a renderer a camera, and a scene with nothing in it. */
export function stageOn<Renderer extends AnyRenderer>(gpu: Gpu, renderer: Renderer): Stage<Renderer> {
  // Its Lensflare draws nothing until this has been called.
  renderer.setSize(WIDTH, HEIGHT, false);
  renderer.setClearColor(0, 1);
  const camera = new THREE.PerspectiveCamera((FOV_Y * 180) / Math.PI, WIDTH / HEIGHT, NEAR, FAR);
  return { gpu, renderer, world: new THREE.Scene(), camera };
}

/** The same on a `WebGLRenderer`. */
export function createEmptyStage(): Stage<THREE.WebGLRenderer> & { gl: WebGL2RenderingContext } {
  const { canvas, gl } = createContext();
  return { ...stageOn(gl, new THREE.WebGLRenderer({ canvas, context: gl })), gl };
}

/** Adds a scene's objects, and an empty object for each lamp. `render` moves those to where they are in a frame. */
export function fillStage(
  { renderer, world, camera }: Stage<AnyRenderer>,
  scene: BenchScene,
): { lamps: THREE.Object3D[]; render(number: number): void } {
  camera.position.fromArray(scene.eye);
  const material = new THREE.MeshBasicMaterial({ color: 0x333333 });
  const geometries = scene.meshes.map(({ positions, indices }) =>
    new THREE.BufferGeometry()
      .setAttribute('position', new THREE.BufferAttribute(positions, 3))
      .setIndex(new THREE.BufferAttribute(indices, 1)),
  );
  for (const { mesh, matrix } of scene.objects) {
    const object = new THREE.Mesh(geometries[mesh], material);
    object.applyMatrix4(new THREE.Matrix4().fromArray(matrix));
    world.add(object);
  }
  const lamps = scene.lamps.map(() => new THREE.Object3D());
  for (const lamp of lamps) world.add(lamp);
  const position = [0, 0, 0];
  function render(number: number): void {
    for (let i = 0; i < lamps.length; i++)
      lamps[i].position.fromArray(lampPosition(position, scene.lamps[i], i, number));
    renderer.render(world, camera);
  }
  return { lamps, render };
}

type OwnFlare = THREE.Object3D & Pick<Lensflare, 'addElement'>;

/** Gives each of some objects a `Lensflare`, or what `create` makes. */
export function addLensflares(
  lamps: THREE.Object3D[],
  { spritePixels, brightness }: SpriteLook,
  create = (): OwnFlare => new Lensflare(),
): OwnFlare[] {
  const texture = new THREE.CanvasTexture(spriteTexture());
  const color = new THREE.Color().setScalar(brightness);
  return lamps.map((lamp) => {
    const flare = create();
    for (const place of SPRITE_PLACES)
      flare.addElement(new LensflareElement(texture, spritePixels, place / 2, color.clone()));
    lamp.add(flare);
    return flare;
  });
}

/** The `Lensflare` of three.js, or on another stage what `create` makes. */
export function createThree(
  scene: BenchScene,
  stage: Stage<AnyRenderer> = createEmptyStage(),
  create?: () => OwnFlare,
): Contender {
  const { lamps, render } = fillStage(stage, scene);
  const flares = addLensflares(lamps, scene, create);
  return {
    gpu: stage.gpu,
    frame(number, withFlares): void {
      for (const flare of flares) flare.visible = withFlares;
      render(number);
    },
  };
}

/** ecs-flare through one of its three.js adapters. */
export function createOursInThree<Renderer extends AnyRenderer>(
  scene: BenchScene,
  stage: Stage<Renderer>,
  attach: (
    renderer: Renderer,
    world: THREE.Scene,
    picks: () => boolean,
    options: ThreeOptions,
  ) => AttachedFlares<THREE.Object3D, THREE.Camera, DrawingDevice>,
): Contender {
  const { gpu, renderer, world } = stage;
  const { lamps, render } = fillStage(stage, scene);
  let enabled = true;
  let seconds = 0;
  const flares = attach(renderer, world, () => enabled, { clock: () => seconds });
  const flare = benchFlare(scene);
  setImage(flares.device, 'sprite', spriteTexture());
  flares.addOccluder(world);
  for (const [i, lamp] of lamps.entries()) flares.addFlare(lamp, { flare, light: { radius: scene.lamps[i].radius } });
  return {
    gpu,
    frame(number, withFlares): void {
      enabled = withFlares;
      if (enabled) seconds += 1 / 60;
      render(number);
    },
  };
}
