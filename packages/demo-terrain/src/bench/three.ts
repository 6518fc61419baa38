import { setImage } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/three';
import * as THREE from 'three';
import { Lensflare, LensflareElement } from 'three/addons/objects/Lensflare.js';
import { type Contender, createContext } from './contender.js';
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

interface Stage {
  gl: WebGL2RenderingContext;
  renderer: THREE.WebGLRenderer;
  world: THREE.Scene;
  camera: THREE.PerspectiveCamera;
  lamps: THREE.Object3D[];
  render(number: number): void;
}

/** A renderer, a camera and a scene with nothing in it. */
export function createEmptyStage(): Omit<Stage, 'lamps' | 'render'> {
  const { canvas, gl } = createContext();
  const renderer = new THREE.WebGLRenderer({ canvas, context: gl });
  // Its Lensflare draws nothing until this has been called.
  renderer.setSize(WIDTH, HEIGHT, false);
  renderer.setClearColor(0, 1);
  const world = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera((FOV_Y * 180) / Math.PI, WIDTH / HEIGHT, NEAR, FAR);
  return { gl, renderer, world, camera };
}

function createStage(scene: BenchScene): Stage {
  const { gl, renderer, world, camera } = createEmptyStage();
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
  world.add(...lamps);
  const position = [0.5, 0.5, 0.5];
  function render(number: number): void {
    for (let i = 0; i < lamps.length; i++)
      lamps[i].position.fromArray(lampPosition(position, scene.lamps[i], i, number));
    renderer.render(world, camera);
  }
  return { gl, renderer, world, camera, lamps, render };
}

/** Gives each of some objects a `Lensflare`. */
export function addLensflares(lamps: THREE.Object3D[], { spritePixels, brightness }: SpriteLook): Lensflare[] {
  const texture = new THREE.CanvasTexture(spriteTexture());
  const color = new THREE.Color().setScalar(brightness);
  return lamps.map((lamp) => {
    const flare = new Lensflare();
    for (const place of SPRITE_PLACES) flare.addElement(new LensflareElement(texture, spritePixels, place / 2, color));
    lamp.add(flare);
    return flare;
  });
}

/** The `Lensflare` of three.js. */
export function createThree(scene: BenchScene): Contender {
  const { gl, lamps, render } = createStage(scene);
  const flares = addLensflares(lamps, scene);
  return {
    gl,
    frame(number, withFlares): void {
      for (const flare of flares) flare.visible = withFlares;
      render(number);
    },
  };
}

/** ecs-flare through its three.js adapter. */
export function createOursInThree(scene: BenchScene): Contender {
  const { gl, renderer, world, lamps, render } = createStage(scene);
  let enabled = true;
  let seconds = 0;
  const flares = attachFlares(renderer, world, () => enabled, { clock: () => seconds });
  const flare = benchFlare(scene);
  setImage(flares.device, 'sprite', spriteTexture());
  flares.addOccluder(world);
  for (const [i, lamp] of lamps.entries()) flares.addFlare(lamp, { flare, light: { radius: scene.lamps[i].radius } });
  return {
    gl,
    frame(number, withFlares): void {
      enabled = withFlares;
      if (enabled) seconds += 1 / 60;
      render(number);
    },
  };
}
