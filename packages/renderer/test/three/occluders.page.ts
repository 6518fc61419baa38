import * as THREE from 'three';
import { addProbeSun, halfClearCanvas } from '../games/engine-scenes.js';
import { play } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';
import { basic, sheet } from './rig.js';

/** Each makes an object that hides the sun's right half, and a change after which it hides another part. */
const OCCLUDERS: Record<string, () => [THREE.Object3D, () => unknown]> = {
  'changed in place'() {
    const mesh = new THREE.Mesh(sheet());
    return [
      mesh,
      () => Object.assign(mesh.geometry.attributes.position.setX(0, -4).setX(3, -4), { needsUpdate: true }),
    ];
  },
  'alpha-tested'() {
    const map = new THREE.CanvasTexture(halfClearCanvas());
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ map, alphaTest: 0.5 }));
    return [mesh, () => map.offset.set(0, -0.5)];
  },
  'with an alpha map'() {
    const alphaMap = Object.assign(new THREE.DataTexture(new Uint8Array([0, 255, 0, 0, 255, 0, 255, 255]), 2, 1), {
      needsUpdate: true,
    });
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ alphaMap, transparent: true }));
    return [mesh, () => Object.assign(alphaMap, { needsUpdate: true }).image.data!.fill(0)];
  },
  transparent() {
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ transparent: true, opacity: 0.5 }));
    return [mesh, () => Object.assign(mesh.material, { blending: THREE.AdditiveBlending })];
  },
  skinned() {
    const geometry = sheet()
      .translate(20, 0, 0)
      .setAttribute(
        'skinIndex',
        new THREE.Uint8BufferAttribute(
          [0, 1, 2, 3].flatMap(() => [0, 1, 0, 0]),
          4,
        ),
      )
      .setAttribute(
        'skinWeight',
        new THREE.Uint8BufferAttribute(
          [0, 1, 2, 3].flatMap(() => [204, 51, 0, 0]),
          4,
          true,
        ),
      );
    const bones = [new THREE.Bone(), new THREE.Bone()];
    const mesh = new THREE.SkinnedMesh(geometry, basic()).add(...bones);
    mesh.bind(new THREE.Skeleton(bones));
    bones[0].position.x = -25;
    return [mesh, () => bones[1].position.setX(-10)];
  },
  morphed() {
    const geometry = Object.assign(sheet().translate(20, 0, 0), { morphTargetsRelative: true });
    geometry.morphAttributes.position = [
      new THREE.Float32BufferAttribute(
        [0, 1, 2, 3].flatMap(() => [-40, 0, 0]),
        3,
      ),
    ];
    const mesh = new THREE.Mesh(geometry);
    mesh.morphTargetInfluences![0] = 0.5;
    return [mesh, () => mesh.morphTargetInfluences!.fill(0.55)];
  },
};

export const occluder = (name: string) =>
  play(createThreeGame({}), async (game) => {
    const measure = addProbeSun(game);
    const [object, change] = OCCLUDERS[name]();
    const group = new THREE.Group().translateZ(-10);
    game.scene.add(group);
    game.flares.addOccluder(group);
    group.add(object);
    const before = await measure();
    change();
    return [before, await measure()];
  });
