// What hides a light when the game has marked nothing, through the adapter with no GPU.
import { addEntity, createWorld, entityExists, getAllEntities, removeEntity, resetWorld } from 'bitecs';
import * as THREE from 'three';
import { GroundedSkybox } from 'three/addons/objects/GroundedSkybox.js';
import { Sky } from 'three/addons/objects/Sky.js';
import { SkyMesh } from 'three/addons/objects/SkyMesh.js';
import { describe, expect, test } from 'vitest';
import { Lensflare } from '../../src/three/lensflare.js';
import { createStubAdapter } from './stub-adapter.js';

const { Mesh, BoxGeometry, PlaneGeometry, SphereGeometry } = THREE;
const unlit = (options = {}) => new THREE.MeshBasicMaterial(options);
const lit = (options = {}) => new THREE.MeshStandardMaterial(options);
const shaded = (options = {}) => new THREE.ShaderMaterial(options);
const inside = { side: THREE.BackSide };
const noDepth = { depthTest: false, depthWrite: false };
const wall = (material: THREE.Material = lit(), z = -5) =>
  new Mesh(new PlaneGeometry(4000, 4000), material).translateZ(z);

function createStage(options = {}) {
  const stage = createStubAdapter({ onProblem: () => undefined, ...options });
  /** The visibility of a light, the sun by default, once the frames have settled. */
  function see(light: THREE.Object3D = stage.sun) {
    for (let i = 0; i < 3; i++) stage.render();
    expect(stage.errors).toEqual([]);
    return stage.flares.readVisibility(light)?.value;
  }
  function addLamp<Light extends THREE.Object3D>(light: Light, x = 0, z = -10) {
    stage.scene.add(light.translateX(x).translateZ(z));
    stage.flares.addFlare(light);
    return light;
  }
  return { ...stage, see, addLamp };
}

describe('marks', () => {
  test('the whole scene hides lights, but for what is taken out', () => {
    const { scene, flares, see } = createStage();
    const [group, far] = [new THREE.Group().add(wall()), wall(lit(), -9)];
    scene.add(group, far);
    flares.removeOccluder(group);
    expect([see(), flares.occludersOf(scene.children[0])]).toEqual([0, [far]]);
    flares.removeOccluder(far);
    expect(see()).toBe(1);
  });

  test('the first mark ends that, also after the marked object is taken out, until the mark is forgotten', () => {
    const { scene, flares, see } = createStage();
    const empty = new THREE.Group();
    scene.add(wall());
    const values = [see()];
    for (const call of ['addOccluder', 'removeOccluder', 'forgetOccluder'] as const) {
      flares[call](empty);
      values.push(see());
    }
    expect(values).toEqual([0, 1, 1, 0]);
  });
});

describe('skies', () => {
  const dome = (material: THREE.Material) => new Mesh(new SphereGeometry(400, 32, 8, 0, 7, 0, Math.PI / 2), material);
  const backdrop = (material: THREE.Material, fields = {}) => Object.assign(wall(material), fields);
  const map = new THREE.Texture();

  function seeThrough(create: () => THREE.Object3D) {
    const { scene, camera, sun, see } = createStage();
    sun.position.y = 0.3;
    camera.position.z = 1;
    scene.add(create());
    return see();
  }

  test.each<[string, () => THREE.Object3D]>([
    ['a Sky', () => new Sky()],
    ['a SkyMesh', () => new SkyMesh()],
    ['a GroundedSkybox', () => new GroundedSkybox(map, 15, 100, 16).translateY(14)],
    ['a box of six pictures', () => new Mesh(new BoxGeometry(50, 50, 50), Array(6).fill(unlit({ ...inside, map })))],
    ['a large plain box', () => new Mesh(new BoxGeometry(900, 900, 900), unlit(inside))],
    ['half a sphere', () => dome(shaded(inside)).translateY(1)],
    ['a sphere far off the eye', () => new Mesh(new SphereGeometry(500), unlit(inside)).translateX(350)],
    ['a large lit sphere', () => new Mesh(new SphereGeometry(500), lit(inside))],
    ['a card that is drawn first', () => backdrop(unlit(noDepth), { renderOrder: -1 })],
    ['one in a group that is', () => Object.assign(new THREE.Group(), { renderOrder: -1 }).add(wall(unlit(noDepth)))],
    ["a shader's quad", () => backdrop(shaded({ depthWrite: false }), { frustumCulled: false })],
    [
      'one that writes depth',
      () => Object.assign(new Mesh(new PlaneGeometry(2, 2), shaded()), { frustumCulled: false }),
    ],
  ])('%s hides nothing', (_, create) => expect(seeThrough(create)).toBe(1));

  test.each<[string, () => THREE.Object3D]>([
    ['a dome of clouds', () => dome(unlit({ ...inside, transparent: true, depthWrite: false }))],
    ['one with holes', () => dome(unlit({ ...inside, alphaTest: 0.5 }))],
    ['a moon', () => new Mesh(new SphereGeometry(30), unlit()).translateY(30).translateZ(-100)],
    ['a cockpit that is drawn last', () => backdrop(shaded(noDepth), { renderOrder: 1 })],
    ['a room with baked light', () => new Mesh(new BoxGeometry(9, 3, 7), unlit({ ...inside, map }))],
    ['a lit hall', () => dome(lit(inside))],
  ])('%s hides the sun', (_, create) => expect(seeThrough(create)).toBe(0));
});

describe("a light's own meshes", () => {
  const cube = (material: THREE.Material) => new Mesh(new BoxGeometry(), material);

  test.each<[string, (lamp: THREE.PointLight) => THREE.Object3D]>([
    ['a glowing cube around it', () => cube(lit({ emissive: 0xffffff })).translateZ(-10)],
    ['a glowing tube around it', () => new Mesh(new THREE.CylinderGeometry(0.3, 0.3, 9), unlit()).translateZ(-10)],
    ['a dull ball that it carries', (lamp) => lamp.add(new Mesh(new SphereGeometry(), lit()))],
    ['a dull cube that carries it', (lamp) => cube(lit()).translateZ(-10).attach(lamp)],
    ['a helper', () => new THREE.ArrowHelper(new THREE.Vector3(0, 0, 1), new THREE.Vector3(0, 0, -5), 1, 0, 1, 1)],
  ])('%s does not put a lamp out, and a wall does', (_, create) => {
    const { scene, see, addLamp } = createStage();
    const lamp = addLamp(new THREE.PointLight());
    scene.add(create(lamp));
    expect(see(lamp)).toBe(1);
    scene.add(wall(unlit(), -8.9));
    expect(see(lamp)).toBe(0);
  });

  test('a bulb hides the other lights behind it', () => {
    const { see, addLamp } = createStage();
    const [near, far] = [addLamp(new THREE.PointLight().add(cube(unlit()))), addLamp(new THREE.PointLight(), 0, -20)];
    expect([see(near), see(far)]).toEqual([1, 0]);
  });

  test('a glowing disc at the place of a sun does not hide it', () => {
    const { scene, sun, see } = createStage();
    sun.position.z = -100;
    scene.add(new Mesh(new THREE.CircleGeometry(20), unlit()).translateZ(-100));
    expect(see()).toBe(1);
  });
});

describe('a Lensflare', () => {
  test.each([0, 150])('is hidden by a far wall just before it, and by none behind it, at x = %i', (x) => {
    const { scene, see, addLamp } = createStage();
    const [lensflare, sheet] = [addLamp(new Lensflare(), x, -300), wall()];
    scene.add(sheet);
    const values = [-299.5, -300, -300.5].map((z) => {
      sheet.position.z = z;
      return see(lensflare);
    });
    expect(values).toEqual([0, 1, 1]);
  });

  test('is hidden by depth, while a light beside it is hidden as the picture shows', () => {
    const { scene, see, addLamp } = createStage();
    const [lensflare, material] = [addLamp(new Lensflare()), lit({ transparent: true, opacity: 0.25 })];
    scene.add(wall(material));
    expect([see(lensflare), see()]).toEqual([0, 0.75]);
    material.depthWrite = false;
    expect([see(lensflare), see()]).toEqual([1, 0.75]);
  });
});

describe.each([
  ['resetWorld', resetWorld],
  ['the removal of every entity', (world: object) => getAllEntities(world).map((id) => removeEntity(world, id))],
])('after %s', (_, endLevel) => {
  test.each([true, false])("the game's new entities are left alone; with frames between: %s", (renders) => {
    const world = createWorld();
    const { scene, flares, see } = createStage({ world });
    const sheet = wall();
    scene.add(sheet);
    see();
    endLevel(world);
    const own = [0, 1, 2].map(() => addEntity(world));
    expect(flares.entityOf(scene.children[0])).toBe(null);
    if (renders) {
      expect(see()).toBe(0);
      scene.remove(sheet);
      expect(see()).toBe(1);
    }
    flares.dispose();
    expect([own.every((id) => entityExists(world, id)), getAllEntities(world).length]).toEqual([true, 3]);
  });
});
