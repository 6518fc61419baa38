import { query } from 'bitecs';
import { textureMask } from 'ecs-flare';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { SHEET } from '../games/engine-scenes.js';
import { basic, card, sheet } from './rig.js';
import { createStubAdapter } from './stub-adapter.js';

const about = (values: number[]) => values.map((value) => within(value, 0.02));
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
};

test.each([
  ['indexed', 0],
  ['unindexed', 1],
  ['interleaved', 0],
  ['quantized', 1],
  ['instanced', 0],
  ['batched', 1],
  ['with two materials', 1],
])('a mesh that is %s occludes, and follows a change', (name, after) => {
  const { scene, flares, render } = createStubAdapter();
  const [object, change] = OCCLUDERS[name]();
  const group = new THREE.Group().translateZ(-10);
  scene.add(group);
  flares.addOccluder(group);
  group.add(object);
  const before = render().visibility;
  change();
  expect([before, render().visibility]).toEqual(about([0.5, after]));
});

test('marks, transforms, visibility, layers, geometry and removal follow by themselves', () => {
  const { scene, flares, render } = createStubAdapter();
  const mesh = new THREE.Mesh(sheet());
  const parent = new THREE.Group().translateZ(-10).add(mesh);
  scene.add(parent);
  const steps = [
    () => undefined,
    () => flares.addOccluder(parent),
    () => parent.translateX(-2),
    () => Object.assign(parent, { visible: false }),
    () => Object.assign(parent, { visible: true }),
    () => mesh.layers.set(3),
    () => mesh.layers.set(0),
    () => flares.removeOccluder(mesh),
    () => flares.addOccluder(mesh),
    () => Object.assign(mesh, { geometry: sheet().translate(2, 0, 0) }),
    () => mesh.removeFromParent(),
  ];
  const values = steps.map((step) => {
    step();
    return render().visibility;
  });
  expect(values).toEqual(about([0.5, 0.5, 0, 1, 0, 1, 0, 1, 0, 0.5, 1]));
});

test('of 300,000 blades of grass, only the one before the sun becomes an entity', () => {
  const { scene, flares, render } = createStubAdapter();
  const grass = new THREE.InstancedMesh(new THREE.PlaneGeometry(0.01, 0.01), basic(), 300_000);
  const matrix = new THREE.Matrix4();
  for (let i = 1; i < grass.count; i++) grass.setMatrixAt(i, matrix.makeTranslation(i % 600, -1, 20 + i / 600));
  grass.setMatrixAt(0, matrix.makeScale(400, 400, 1).setPosition(2, 0, -10));
  flares.addOccluder(scene.add(grass));
  expect(render().visibility).toEqual(within(0.5, 0.02));
  expect(query(flares.core.world, [flares.core.components.Occluder])).toHaveLength(1);
});

test.each([
  ['plain', {}, false],
  ['blended', { transparent: true, opacity: 0.5 }, true],
  ['a wireframe', { wireframe: true }, true],
  ['hashed', { alphaHash: true, opacity: 0.5 }, true],
  ['patched', { onBeforeCompile() {} }, true],
  ['tested against a stencil', { stencilWrite: true }, true],
  ['additive, and writes no depth', { blending: THREE.AdditiveBlending, depthWrite: false }, false],
])('a material that is %s goes to the engine only if our batch cannot draw it', (_name, fields, byEngine) => {
  const { scene, flares, render } = createStubAdapter({ method: textureMask() });
  const wall = card(Object.assign(basic(), fields));
  flares.addOccluder(scene.add(wall));
  expect(render().drawn).toEqual(byEngine ? [wall] : []);
});
