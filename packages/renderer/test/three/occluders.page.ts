import * as THREE from 'three';
import { addProbeSun, halfClearCanvas, measureAfterEach, SHEET } from '../games/engine-scenes.js';
import { play } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';
import { basic, sheet } from './rig.js';

const shifted = (x: number) => new THREE.Matrix4().makeTranslation(x, 0, 0);

/** Each makes an object that hides the sun's right half, and a change after which it hides another part. */
const OCCLUDERS: Record<string, () => [THREE.Object3D, () => unknown]> = {
  indexed() {
    const mesh = new THREE.Mesh(sheet());
    return [
      mesh,
      () => Object.assign(mesh.geometry.attributes.position.setX(0, -4).setX(3, -4), { needsUpdate: true }),
    ];
  },
  unindexed() {
    const mesh = new THREE.Mesh(sheet().toNonIndexed());
    return [mesh, () => mesh.geometry.setDrawRange(0, 3)];
  },
  interleaved() {
    const data = new THREE.InterleavedBuffer(
      new Float32Array([0, 1, 2, 3].flatMap((i) => [9, ...SHEET.positions.slice(i * 3, i * 3 + 3), 9])),
      5,
    );
    const mesh = new THREE.Mesh(sheet().setAttribute('position', new THREE.InterleavedBufferAttribute(data, 3, 1)));
    return [mesh, () => Object.assign(data.set([-4], 1).set([-4], 16), { needsUpdate: true })];
  },
  quantized() {
    const attribute = new THREE.Int16BufferAttribute(
      SHEET.positions.map((n) => (n / 4) * 32767),
      3,
      true,
    );
    const mesh = new THREE.Mesh(sheet().setAttribute('position', attribute));
    mesh.scale.setScalar(4);
    return [mesh, () => mesh.scale.setScalar(0)];
  },
  instanced() {
    const mesh = new THREE.InstancedMesh(sheet(), basic(), 3);
    mesh.setMatrixAt(0, shifted(9));
    mesh.setMatrixAt(2, shifted(-4));
    mesh.count = 2;
    return [mesh, () => Object.assign(mesh, { count: 3 })];
  },
  batched() {
    const mesh = new THREE.BatchedMesh(3, 8, 12, basic());
    const [, hiding] = [sheet().translate(9, 0, 0), sheet()].map((geometry) =>
      mesh.addInstance(mesh.addGeometry(geometry)),
    );
    return [mesh, () => mesh.deleteInstance(hiding)];
  },
  'with two materials'() {
    const mesh = new THREE.Mesh(sheet(), [basic(), basic()]);
    for (const group of [0, 1]) mesh.geometry.addGroup(group * 3, 3, group);
    return [mesh, () => Object.assign(mesh.material[1], { visible: false })];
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

export const following = () =>
  play(createThreeGame({}), async (game) => {
    const measure = addProbeSun(game);
    const mesh = new THREE.Mesh(sheet());
    const parent = new THREE.Group().translateZ(-10).add(mesh);
    game.scene.add(parent);
    const steps = [
      () => undefined,
      () => game.flares.addOccluder(parent),
      () => parent.translateX(-2),
      () => Object.assign(parent, { visible: false }),
      () => Object.assign(parent, { visible: true }),
      () => mesh.layers.set(3),
      () => mesh.layers.set(0),
      () => game.flares.removeOccluder(mesh),
      () => game.flares.addOccluder(mesh),
      () => Object.assign(mesh, { geometry: sheet().translate(2, 0, 0) }),
      () => mesh.removeFromParent(),
    ];
    return measureAfterEach(steps, measure);
  });
