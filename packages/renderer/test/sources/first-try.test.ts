// What people build at their first try, in three.js, through the adapter with no GPU.
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { createStubAdapter } from '../three/stub-adapter.js';

function createStage() {
  const messages: string[] = [];
  const stage = createStubAdapter({ onProblem: ({ message }: Error) => messages.push(message) });
  stage.flares.addOccluder(stage.scene);
  const lightOf = (node: THREE.Object3D) => {
    const entity = stage.flares.entityOf(node)!;
    const { position, radius, color, intensity } = stage.flares.core.components.LightSource;
    return {
      position: [...position[entity]],
      radius: radius[entity],
      color: [...color[entity]],
      intensity: intensity[entity],
    };
  };
  return { ...stage, messages, lightOf, settle: () => [0, 1, 2].map(() => stage.render())[2] };
}

const unlit = (options = {}) => new THREE.MeshBasicMaterial(options);
const inside = { side: THREE.BackSide };

test.each([
  ['an unlit sphere', () => new THREE.Mesh(new THREE.SphereGeometry(500), unlit(inside))],
  ['one that is turned inside out', () => new THREE.Mesh(new THREE.SphereGeometry(500).scale(-1, 1, 1), unlit())],
  ['a shaded one', () => new THREE.Mesh(new THREE.SphereGeometry(500), new THREE.ShaderMaterial(inside))],
  [
    'a box that writes no depth',
    () => new THREE.Mesh(new THREE.BoxGeometry(99, 99, 99), unlit({ ...inside, depthWrite: false })),
  ],
])('%s is a sky, and hides no sun', (_, create) => {
  const { scene, settle, messages } = createStage();
  scene.add(create());
  expect([settle(), messages]).toEqual([{ visibility: 1, drawn: [] }, []]);
});

test('a room hides the sun, with one message that names it and the mend, and a wall hides it with none', () => {
  const { scene, flares, settle, messages } = createStage();
  const wall = new THREE.Mesh(new THREE.BoxGeometry(9, 9, 1).translate(0, 0, -5), unlit());
  scene.add(wall);
  expect([settle().visibility, messages]).toEqual([0, []]);
  const room = Object.assign(new THREE.Mesh(new THREE.BoxGeometry(50, 50, 50), unlit(inside)), { name: 'Hall' });
  scene.remove(wall).add(room);
  expect([settle().visibility, messages]).toEqual([
    0,
    [expect.stringMatching(/"Hall" surrounds the eye.*removeOccluder/)],
  ]);
  flares.removeOccluder(room);
  expect(settle().visibility).toBe(1);
});

test("a sun's own ball and disc do not hide it, and a dark moon does", () => {
  const { scene, sun, settle } = createStage();
  const ball = new THREE.Mesh(new THREE.SphereGeometry(20), unlit());
  sun.position.z = ball.position.z = -100;
  scene.add(ball);
  sun.add(new THREE.Mesh(new THREE.CircleGeometry(20), unlit()), new THREE.Sprite());
  expect(settle()).toEqual({ visibility: 1, drawn: [] });
  scene.add(new THREE.Mesh(new THREE.SphereGeometry(20).translate(0, 0, -60), unlit({ color: 0 })));
  expect(settle().visibility).toBe(0);
});

test.each([0, 8])("a sun's own ball does not hide it from an eye that has moved, beside %i lamps", (lamps) => {
  const { scene, camera, sun, flares, settle } = createStage();
  const ball = new THREE.Mesh(new THREE.SphereGeometry(20), unlit());
  sun.position.z = ball.position.z = -100;
  scene.add(ball);
  for (let i = 0; i < lamps; i++) {
    const lamp = new THREE.PointLight().translateX(-i).translateZ(-50);
    scene.add(lamp);
    flares.addFlare(lamp);
  }
  camera.position.x = 24;
  expect(settle().visibility).toBe(1);
});

test.each([
  ['ball', new THREE.SphereGeometry(6)],
  ['disc', new THREE.CircleGeometry(6)],
])("a small glowing %s on a sun's line is that sun, unless it has come from beside it", (_, geometry) => {
  const { scene, camera, settle } = createStage();
  const [picture, moon] = [0, 12].map((x) => new THREE.Mesh(geometry, unlit()).translateX(x).translateZ(-200));
  scene.add(picture);
  camera.position.x = 3;
  expect(settle().visibility).toBe(1);
  scene.add(moon);
  settle();
  moon.position.x = 0;
  expect(settle().visibility).toBeLessThan(0.9);
});

test('a lamp in a glowing ball is as large as the ball, and shows', () => {
  const { scene, flares, settle, lightOf } = createStage();
  const [lamp, ball] = [new THREE.PointLight(), new THREE.Mesh(new THREE.SphereGeometry(2), unlit())];
  lamp.position.copy(ball.position.set(5, 0, -10));
  scene.add(lamp, ball);
  flares.addFlare(lamp);
  settle();
  expect([flares.readVisibility(lamp)?.value, lightOf(lamp).radius]).toEqual([1, within(2, 0.01)]);
});

test('a mesh flares from its vertices, in its emissive colour, and goes dark with it', () => {
  const { scene, flares, settle, lightOf } = createStage();
  const material = new THREE.MeshStandardMaterial({ emissive: new THREE.Color(0.5, 0.25, 0), emissiveIntensity: 4 });
  const bulb = new THREE.Mesh(new THREE.SphereGeometry(1).translate(5, 2, -10), material);
  scene.add(bulb);
  flares.addFlare(bulb);
  settle();
  expect(lightOf(bulb)).toEqual({
    position: [5, 2, -10].map((part) => within(part, 1e-4)),
    radius: within(1, 0.01),
    color: [1, 0.5, 0],
    intensity: 2,
  });
  material.emissive.setScalar(0);
  settle();
  expect(lightOf(bulb).intensity).toBe(0);
});
