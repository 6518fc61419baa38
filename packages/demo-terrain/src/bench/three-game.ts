import { setImage } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/three';
import * as THREE from 'three';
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
import { addLensflares, createEmptyStage } from './three.js';

function createCharacter(material: THREE.Material, index: number): THREE.SkinnedMesh {
  const geometry = new THREE.CylinderGeometry(0.2, 0.3, 4, 32, 64, true).translate(0, 2, 0);
  const { joints, weights } = skin(geometry.attributes.position.array);
  geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(joints, 4));
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(weights, 4));
  const character = new THREE.SkinnedMesh(geometry, material);
  const bones = Array.from({ length: BONES }, (_, i) => new THREE.Bone().translateY(i && 4 / BONES));
  for (const [i, bone] of bones.entries()) (bones[i - 1] ?? character).add(bone);
  character.bind(new THREE.Skeleton(bones));
  character.position.fromArray(characterPlace(index));
  return character;
}

/** A game's scene in three.js. */
export function createThreeGame({ meshes = 0, instances = 0, characters = 0, water, model }: GamePlan): GameStage {
  const { gl, renderer, world, camera } = createEmptyStage();
  const material = new THREE.MeshLambertMaterial();
  const box = new THREE.BoxGeometry(2, 8, 2);
  for (let i = 0; i < meshes; i++) {
    const mesh = new THREE.Mesh(box, material);
    mesh.position.fromArray(scatter(i, 1));
    world.add(mesh);
  }
  const forest = new THREE.InstancedMesh(new THREE.ConeGeometry(1.5, 12, 6), material.clone(), instances);
  for (let i = 0; i < instances; i++)
    forest.setMatrixAt(i, new THREE.Matrix4().setPosition(new THREE.Vector3(...scatter(i, 3))));
  const skinned = material.clone();
  const cast = Array.from({ length: characters }, (_, i) => createCharacter(skinned, i));
  const lake = water && new THREE.Mesh(new THREE.PlaneGeometry(100, 100, 256, 256).rotateX(-Math.PI / 2), material);
  lake?.translateZ(water === 'behind' ? 90 : 0);
  const knot =
    model && new THREE.Mesh(new THREE.TorusKnotGeometry(1.6, 0.3, 2048, 64), material).translateY(2).translateZ(-9);
  const sun = new THREE.DirectionalLight();
  sun.position.fromArray(TO_SUN);
  const lights = model ? Array.from({ length: 64 }, () => new THREE.Object3D()) : [sun];
  if (model) for (const [i, lamp] of lights.entries()) lamp.position.fromArray(lampPlace(i));
  world.add(sun, ...lights, ...cast, ...[instances > 0 && forest, lake, knot].filter((part) => !!part));

  return {
    gl,
    render(number): void {
      const [x, z, heading] = eyeAt(number);
      camera.position.set(x, 2, z);
      camera.rotation.y = heading;
      for (const { skeleton } of cast)
        for (const bone of skeleton.bones) bone.rotation.z = Math.sin(number * 0.1) * 0.02;
      if (lake) lake.geometry.attributes.position.setY(number % 1000, Math.sin(number) * 0.1).needsUpdate = true;
      renderer.render(world, camera);
    },
    attach(flare, isStatic): ReturnType<GameStage['attach']> {
      const flares = attachFlares(renderer, world, camera);
      setImage(flares.device, 'sprite', spriteTexture());
      flares.addOccluder(world, isStatic ? { static: true } : {});
      for (const light of lights) flares.addFlare(light, { flare });
      return flares;
    },
    addOwnFlares: () => void addLensflares(lights, { spritePixels: 32, brightness: 0.3 }),
  };
}
