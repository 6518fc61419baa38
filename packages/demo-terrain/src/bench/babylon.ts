import '@babylonjs/core/Culling/ray.js';
import '@babylonjs/core/LensFlares/lensFlareSystemSceneComponent.js';
import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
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
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { type Contender, createContext } from './contender.js';
import { benchFlare } from './ours.js';
import { type BenchScene, FAR, FOV_Y, lampPosition, NEAR, SPRITE_PLACES, spriteTexture, WIDTH } from './scenes.js';

const position = [0.5, 0.5, 0.5];

interface Stage {
  gl: WebGL2RenderingContext;
  engine: Engine;
  world: Scene;
  camera: FreeCamera;
  render(): void;
}

/** An engine, a camera and a scene with nothing in it. */
export function createEmptyStage(): Stage {
  Logger.LogLevels = Logger.ErrorLogLevel;
  const { gl } = createContext();
  const engine = new Engine(gl, false, { doNotHandleContextLost: true });
  const world = new Scene(engine);
  world.useRightHandedSystem = true;
  world.clearColor = new Color4(0, 0, 0, 1);
  const camera = Object.assign(new FreeCamera('eye', Vector3.Zero(), world), { fov: FOV_Y, minZ: NEAR, maxZ: FAR });
  function render(): void {
    engine.beginFrame();
    world.render();
    engine.endFrame();
  }
  return { gl, engine, world, camera, render };
}

function createStage(scene: BenchScene): Stage {
  const stage = createEmptyStage();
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
export async function createBabylon(scene: BenchScene): Promise<Contender> {
  const { gl, world, render } = createStage(scene);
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
    gl,
    frame(number, withFlares): void {
      moveLamps(lamps, scene, number);
      world.lensFlaresEnabled = withFlares;
      render();
    },
  };
}

/** ecs-flare through its Babylon.js adapter. */
export async function createOursInBabylon(scene: BenchScene): Promise<Contender> {
  const { gl, engine, world, camera, render } = createStage(scene);
  const flares = attachFlares(engine, world, camera);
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
    gl,
    frame(number, withFlares): void {
      moveLamps(lamps, scene, number);
      flares.enabled = withFlares;
      render();
    },
  };
}
