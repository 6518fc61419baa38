import '@babylonjs/core/Meshes/thinInstanceMesh.js';
import { Bone } from '@babylonjs/core/Bones/bone.js';
import { Skeleton } from '@babylonjs/core/Bones/skeleton.js';
import { DirectionalLight } from '@babylonjs/core/Lights/directionalLight.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { CreateCylinder } from '@babylonjs/core/Meshes/Builders/cylinderBuilder.js';
import { CreateGround } from '@babylonjs/core/Meshes/Builders/groundBuilder.js';
import { CreateTorusKnot } from '@babylonjs/core/Meshes/Builders/torusKnotBuilder.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { setImage } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { createEmptyStage } from './babylon.js';
import {
  BONES,
  characterPlace,
  eyeAt,
  type GamePlan,
  type GameStage,
  lampPlace,
  scatter,
  skin,
  TO_SUN,
} from './games.js';
import { spriteTexture } from './scenes.js';

function createCharacter(world: Scene, index: number): Skeleton {
  const shape = { height: 4, diameterTop: 0.4, diameterBottom: 0.6, tessellation: 32, subdivisions: 64, cap: 0 };
  const character = CreateCylinder('character', shape, world).bakeTransformIntoVertices(Matrix.Translation(0, 2, 0));
  const { joints, weights } = skin(character.getVerticesData('position') ?? []);
  character.setVerticesData('matricesIndices', joints);
  character.setVerticesData('matricesWeights', weights);
  const skeleton = new Skeleton('bones', `${index}`, world);
  for (let i = 0; i < BONES; i++)
    new Bone('bone', skeleton, skeleton.bones[i - 1], Matrix.Translation(0, i && 4 / BONES, 0));
  character.skeleton = skeleton;
  character.position.fromArray(characterPlace(index));
  return skeleton;
}

function addStillThings(world: Scene, { meshes = 0, instances = 0, model }: GamePlan): void {
  const box = meshes ? CreateBox('box', { width: 2, height: 8, depth: 2 }, world) : null;
  for (let i = 0; box && i < meshes; i++) {
    const mesh = i ? new Mesh('box', world) : box;
    if (i) box.geometry?.applyToMesh(mesh);
    mesh.position.fromArray(scatter(i, 1));
  }
  if (instances) {
    const matrices = new Float32Array(instances * 16);
    for (let i = 0; i < instances; i++)
      Matrix.Identity()
        .setTranslation(Vector3.FromArray(scatter(i, 3)))
        .copyToArray(matrices, i * 16);
    const cone = { height: 12, diameterTop: 0, diameterBottom: 3, tessellation: 6 };
    CreateCylinder('forest', cone, world).thinInstanceSetBuffer('matrix', matrices);
  }
  const knot = { radius: 1.6, tube: 0.3, radialSegments: 2048, tubularSegments: 64 };
  if (model) CreateTorusKnot('model', knot, world).position.set(0, 2, -9);
}

/** A game's scene in Babylon.js. */
export async function createBabylonGame(plan: GamePlan): Promise<GameStage> {
  const { characters = 0, water, model } = plan;
  const { gl, engine, world, camera, render } = createEmptyStage();
  world.defaultMaterial = new StandardMaterial('grey', world);
  addStillThings(world, plan);
  const cast = Array.from({ length: characters }, (_, i) => createCharacter(world, i));
  const lake = water && CreateGround('water', { width: 100, height: 100, subdivisions: 256, updatable: true }, world);
  lake?.position.set(0, 0, water === 'behind' ? 90 : 0);
  const waves = new Float32Array(lake?.getVerticesData('position') ?? []);
  const sun = new DirectionalLight('sun', Vector3.FromArray(TO_SUN).negate(), world);
  const lamps = Array.from({ length: model ? 64 : 0 }, () => new TransformNode('lamp', world));
  for (const [i, lamp] of lamps.entries()) lamp.position.fromArray(lampPlace(i));
  await world.whenReadyAsync();

  return {
    gl,
    render(number): void {
      const [x, z, heading] = eyeAt(number);
      camera.position.set(x, 2, z);
      camera.setTarget(new Vector3(x - Math.sin(heading), 2, z - Math.cos(heading)));
      const bend = new Vector3(0, 0, Math.sin(number * 0.1) * 0.02);
      for (const { bones } of cast) for (const bone of bones) bone.rotation = bend;
      waves[(number % 1000) * 3 + 1] = Math.sin(number) * 0.1;
      lake?.updateVerticesData('position', waves);
      render();
    },
    attach(flare, isStatic): ReturnType<GameStage['attach']> {
      const flares = attachFlares(engine, world, camera);
      setImage(flares.device, 'sprite', spriteTexture());
      flares.addOccluder(world, isStatic ? { static: true } : {});
      for (const light of model ? lamps : [sun]) flares.addFlare(light, { flare });
      return flares;
    },
  };
}
