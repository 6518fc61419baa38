import '@babylonjs/core/Culling/ray.js';
import '@babylonjs/core/LensFlares/lensFlareSystemSceneComponent.js';
import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine.js';
import { Engine } from '@babylonjs/core/Engines/engine.js';
import { LensFlare } from '@babylonjs/core/LensFlares/lensFlare.js';
import { LensFlareSystem } from '@babylonjs/core/LensFlares/lensFlareSystem.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Geometry } from '@babylonjs/core/Meshes/geometry.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { VertexData } from '@babylonjs/core/Meshes/mesh.vertexData.js';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
import { Logger } from '@babylonjs/core/Misc/logger.js';
import { Scene } from '@babylonjs/core/scene.js';
import { setImage } from '@ecs-flare/renderer';
import type { attachFlares } from '@ecs-flare/renderer/babylon';
import type { attachFlares as attachOnWebGPU } from '@ecs-flare/renderer/babylon-webgpu';
import { type Contender, createContext, type Gpu } from './contender.js';
import { benchFlare } from './ours.js';
import { type BenchScene, FAR, FOV_Y, lampPosition, NEAR, SPRITE_PLACES, spriteTexture, WIDTH } from './scenes.js';

const position = [0, 0, 0];

/** An engine of either kind, a camera and a scene. */
export interface Stage {
  gpu: Gpu;
  engine: AbstractEngine;
  world: Scene;
  camera: FreeCamera;
  render(): void;
}

Logger.LogLevels = Logger.ErrorLogLevel;

/** An empty stage on WebGL2. */
export function createEmptyStage(): Stage & { gl: WebGL2RenderingContext } {
  const { gl } = createContext();
  return { ...stageOn(gl, new Engine(gl, false, { doNotHandleContextLost: true })), gl };
}

/** Gives an engine a camera, and a scene with nothing in it. */
export function stageOn(gpu: Gpu, engine: AbstractEngine): Stage {
  const world = new Scene(engine);
  world.useRightHandedSystem = true;
  world.clearColor = new Color4(0, 0, 0, 1);
  const camera = Object.assign(new FreeCamera('eye', Vector3.Zero(), world), { fov: FOV_Y, minZ: NEAR, maxZ: FAR });
  function render(): void {
    engine.beginFrame();
    world.render();
    engine.endFrame();
  }
  return { gpu, engine, world, camera, render };
}

function fillStage(stage: Stage, scene: BenchScene): Stage {
  const { world, camera } = stage;
  camera.position.fromArray(scene.eye);
  camera.setTarget(camera.position.add(new Vector3(0, 0, -1)));
  const material = Object.assign(new StandardMaterial('grey', world), {
    disableLighting: true,
    backFaceCulling: false,
  });
  material.emissiveColor = new Color3(0.2, 0.2, 0.2);
  const geometries = scene.meshes.map((mesh, i) => new Geometry(`${i}`, world, Object.assign(new VertexData(), mesh)));
  for (const { mesh, matrix } of scene.objects) {
    const object = Object.assign(new Mesh('object', world), {
      material,
      isBlocker: true,
      rotationQuaternion: new Quaternion(),
    });
    geometries[mesh].applyToMesh(object);
    Matrix.FromArray(matrix).decompose(object.scaling, object.rotationQuaternion, object.position);
  }
  return stage;
}

function moveLamps(lamps: { position: Vector3 }[], scene: BenchScene, number: number): void {
  for (let i = 0; i < lamps.length; i++) lamps[i].position.fromArray(lampPosition(position, scene.lamps[i], i, number));
}

/** The `LensFlareSystem` of Babylon.js. It draws nothing until its shaders and its texture have loaded. */
export async function createBabylon(scene: BenchScene, stage: Stage = createEmptyStage()): Promise<Contender> {
  const { gpu, world, render } = fillStage(stage, scene);
  const url = spriteTexture().toDataURL();
  const color = new Color3().setAll(scene.brightness);
  const lamps = scene.lamps.map(() => {
    const lamp = { position: new Vector3() };
    const system = Object.assign(new LensFlareSystem('flare', lamp, world), { borderLimit: 1 });
    for (const place of SPRITE_PLACES)
      LensFlare.AddFlare((scene.spritePixels * 2) / WIDTH, 1 - place, color, url, system);
    return lamp;
  });
  await world.whenReadyAsync();
  return {
    gpu,
    frame(number, withFlares): void {
      moveLamps(lamps, scene, number);
      world.lensFlaresEnabled = withFlares;
      render();
    },
  };
}

/** ecs-flare through one of its Babylon.js adapters. */
export async function createOursInBabylon(
  scene: BenchScene,
  stage: Stage,
  attach: typeof attachFlares | typeof attachOnWebGPU,
): Promise<Contender> {
  const { gpu, engine, world, camera, render } = fillStage(stage, scene);
  const flares = attach(engine, world, camera);
  const flare = benchFlare(scene);
  setImage(flares.device, 'sprite', spriteTexture());
  flares.addOccluder(world);
  const lamps = scene.lamps.map(({ radius }) => {
    const lamp = new TransformNode('lamp', world);
    flares.addFlare(lamp, { flare, light: { radius } });
    return lamp;
  });
  await world.whenReadyAsync();
  return {
    gpu,
    frame(number, withFlares): void {
      moveLamps(lamps, scene, number);
      flares.enabled = withFlares;
      render();
    },
  };
}
