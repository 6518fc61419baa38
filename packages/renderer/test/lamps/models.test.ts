import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { resetWorld } from 'bitecs';
import { MAX_LIGHTS } from 'ecs-flare';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { ball, balls, bulb, createStage, glowing, group, xsOf } from './stage.js';

const unlit = (r: number, g = r, b = r, more: object = {}) =>
  new THREE.MeshBasicMaterial({ color: new THREE.Color(r, g, b), ...more });
const box = (material: THREE.Material = glowing(0)) => new THREE.Mesh(new THREE.BoxGeometry(4, 1, 1), material);
const at = (x: number, scale = 1) => new THREE.Matrix4().makeScale(scale, scale, scale).setPosition(x, 0, 0);

function instanced(xs: number[], material: THREE.Material = glowing(), geometry: THREE.BufferGeometry = ball()) {
  const mesh = new THREE.InstancedMesh(geometry, material, xs.length);
  for (const [i, x] of xs.entries()) mesh.setMatrixAt(i, at(x));
  return mesh;
}

describe('what is a lamp', () => {
  test('each glowing part of one mesh, in its place, size and colour', async () => {
    const mesh = new THREE.Mesh(balls(-1, 1), glowing(0xff0000, { emissiveIntensity: 3 })).translateY(2);
    const lamp = { y: 2, radius: 0.2, color: [1, 0, 0], intensity: 3 };
    expect(await createStage().show(group(box(), mesh))).toMatchObject([-1, 1].map((x) => ({ x, ...lamp })));
  });

  test('the groups of a mesh whose materials glow, however many it has', async () => {
    const xs = Array.from({ length: 34 }, (_, i) => i);
    const materials = [glowing(0xff0000), glowing(0x0000ff), ...xs.slice(2).map(() => unlit(0.5))];
    expect(await createStage().show(new THREE.Mesh(balls(...xs), materials))).toMatchObject([
      { x: 0, color: [1, 0, 0] },
      { x: 1, color: [0, 0, 1] },
    ]);
  });

  test('an unlit colour over 1, and no other', async () => {
    const lamps = await createStage().show(group(bulb(-1, unlit(1)), bulb(1, unlit(4, 2, 0))));
    expect(lamps).toMatchObject([{ x: 1, color: [1, 0.5, 0], intensity: 4 }]);
  });

  test('the colours of instances and of vertices tint an unlit lamp', async () => {
    const mesh = instanced([-2, -1], unlit(1));
    mesh.setColorAt(0, new THREE.Color(5, 0, 0));
    mesh.setColorAt(1, new THREE.Color(0, 2, 0));
    const painted = balls(1, 2);
    const { array } = painted.attributes.position;
    const colors = array.map((_, i) => +(i % 3 === (array[i - (i % 3)] < 1.5 ? 2 : 0)));
    painted.setAttribute('color', new THREE.BufferAttribute(colors, 3));
    const model = group(mesh, new THREE.Mesh(painted, unlit(3, 3, 3, { vertexColors: true })));
    expect(await createStage().show(model)).toMatchObject([
      { color: [1, 0, 0], intensity: 5 },
      { color: [0, 1, 0], intensity: 2 },
      { color: [0, 0, 1], intensity: 3 },
      { color: [1, 0, 0], intensity: 3 },
    ]);
  });

  test('the lights among the children, but for those with no place', async () => {
    const lights = [new THREE.PointLight(0x00ff00, 2).translateX(-1), new THREE.SpotLight().translateX(1)];
    const lamps = await createStage().show(group(...lights, new THREE.AmbientLight(), new THREE.HemisphereLight()));
    expect(lamps).toMatchObject([{ x: -1, color: [0, 1, 0], intensity: 2 }, { type: 'spot' }]);
  });

  test('a light in its own bulb is one flare, until it leaves', async () => {
    const { show, settle } = createStage();
    const light = new THREE.PointLight().translateX(1);
    expect(await show(group(bulb(1), light))).toMatchObject([{ x: 1, radius: 0.2 }]);
    light.position.x = 3;
    expect(xsOf(await settle())).toEqual([1, 3]);
  });

  test('a light in a glass that barely glows keeps its own strength', async () => {
    const model = group(
      bulb(1, glowing(0xffffff, { emissiveIntensity: 0.05 })),
      new THREE.PointLight(0xffffff, 5).translateX(1),
    );
    expect((await createStage().show(model)).map(({ intensity }) => intensity)).toContain(5);
  });

  test('lamps that start in one place each flare once they part', async () => {
    const { show, settle } = createStage();
    const model = group(bulb(), bulb());
    expect(await show(model)).toHaveLength(1);
    model.children[1].position.x = 2;
    expect(xsOf(await settle())).toEqual([0, 2]);
  });

  test('a spot stands for its lens only while it is lit', async () => {
    const { show, settle } = createStage();
    const spot = new THREE.SpotLight().translateY(-1);
    expect(await show(group(bulb(), spot))).toMatchObject([{ type: 'spot' }]);
    spot.intensity = 0;
    expect(await settle()).toMatchObject([{ type: 'point', radius: 0.2 }]);
  });

  test.each([
    ['a lit body with a lamp', () => box().add(bulb(3))],
    ['an unlit body with a lamp', () => box(unlit(0.5)).add(bulb(3))],
    ['a body with a light', () => box().add(new THREE.PointLight().translateX(3))],
  ])('%s does not glow itself, even while that is hidden', async (_, create) => {
    const { show, settle } = createStage();
    const body = create();
    expect(xsOf(await show(body))).toEqual([3]);
    body.children[0].visible = false;
    expect(await settle()).toEqual([]);
  });

  test('a star with a light and a corona is one ball of its own size', async () => {
    const corona = new THREE.Mesh(ball(0, 0.6), glowing(0xff8800, { transparent: true, opacity: 0.2 }));
    const star = bulb(1, unlit(1, 0.5, 0)).add(corona, new THREE.PointLight());
    expect(await createStage().show(star)).toMatchObject([{ x: 1, radius: 0.2, color: [1, 0.5, 0] }]);
  });

  test('an object with nothing that glows is a point at its origin', async () => {
    const model = group(box().translateX(3)).translateX(-1);
    expect(await createStage().show(model)).toMatchObject([{ x: -1, type: 'point', color: [1, 1, 1] }]);
  });

  test('an empty object is a spot that turns with it', async () => {
    const { show, settle, flares } = createStage();
    const empty = new THREE.Object3D();
    const [{ entity }] = await show(empty, { light: { type: 'spot' } });
    const direction = () => [...flares.core.components.LightSource.direction[entity]];
    expect(direction()).toEqual([0, 0, -1]);
    empty.rotateY(Math.PI / 2);
    await settle();
    expect(direction()).toEqual([-1, 0, 0].map((value) => within(value, 1e-6)));
  });

  test('with light.radius a mesh is one ball, and without it its lamps again', async () => {
    const { show } = createStage();
    const mesh = new THREE.Mesh(balls(-1, 1), glowing());
    expect(await show(mesh, { light: { radius: 0.5 } })).toMatchObject([{ x: 0, radius: 0.5 }]);
    expect(xsOf(await show(mesh))).toEqual([-1, 1]);
  });

  test('the main lamps outshine the specks, and maxLamps keeps the strongest', async () => {
    const { show } = createStage();
    const specks = Array.from({ length: 20 }, (_, i) => new THREE.Mesh(ball(2 + i / 4, 0.02), glowing()));
    const model = group(...specks, bulb(-1), bulb(1));
    const weights = (await show(model)).map(({ weight }) => weight);
    expect(weights).toEqual([within(1, 0.02), within(1, 0.02), ...Array(14).fill(within(0.005, 0.002))]);
    expect(xsOf(await show(model, { maxLamps: 2 }))).toEqual([-1, 1]);
    expect(await show(model, { maxLamps: Infinity })).toHaveLength(22);
    expect(() => show(model, { maxLamps: 0 })).toThrow(/maxLamps/);
  });

  test('a light bar that brightens does not dim the headlamps', async () => {
    const { show, settle } = createStage();
    const material = glowing(0xff0000, { emissiveIntensity: 0.3 });
    const bar = new THREE.Mesh(new THREE.PlaneGeometry(4, 0.25), material).translateX(5);
    const headlamps = (lamps: { x: number; weight: number }[]) => lamps.filter(({ x }) => x < 2);
    const expected = Array(2).fill({ weight: within(1, 0.02) });
    expect(headlamps(await show(group(bar, bulb(-1), bulb(1))))).toMatchObject(expected);
    material.emissiveIntensity = 1;
    expect(headlamps(await settle())).toMatchObject(expected);
  });
});

describe('a light in its housing', () => {
  const spotAt = (x: number) => {
    const spot = new THREE.SpotLight();
    spot.position.set(x, 0, 0);
    return spot.add(spot.target.translateY(-1));
  };

  test.each([
    ['its sibling', 0.2, (spot: THREE.Object3D) => group(bulb(1), spot)],
    ['one lamp of its sibling', 0.2, (spot: THREE.Object3D) => group(new THREE.Mesh(balls(-1, 1), glowing()), spot)],
    ['an unlit ground', 0, (spot: THREE.Object3D) => group(box(unlit(0.5)).translateY(-1), spot)],
    [
      'a sky',
      0,
      (spot: THREE.Object3D) =>
        group(new THREE.Mesh(ball(0, 500), unlit(0.5, 0.5, 0.5, { side: THREE.BackSide })), spot),
    ],
  ])('a spot that shines past the eye, with %s around it, spills %f', async (_, spill, surround) => {
    const { scene, flares, settle } = createStage();
    const spot = spotAt(1);
    scene.add(surround(spot));
    flares.addFlare(spot);
    const [{ entity }] = await settle();
    expect(flares.core.components.LampShape.spill[entity]).toBeCloseTo(spill);
  });

  test("a spot's lens is noticed when it takes another node's place", async () => {
    const { scene, flares, settle } = createStage();
    const [spot, cover] = [spotAt(1), new THREE.Group()];
    flares.addFlare(spot);
    const lamp = group(spot, cover);
    scene.add(lamp);
    const [{ entity }] = await settle();
    lamp.remove(cover).add(bulb(1));
    await settle();
    expect(flares.core.components.LampShape.spill[entity]).toBeCloseTo(0.2);
  });

  test("a model's spot has the lamp that it stands for as its lens, wherever that is in the model", async () => {
    const { show, flares } = createStage();
    const [{ entity }] = await show(group(group(group(spotAt(1))), bulb(1)));
    expect(flares.core.components.LampShape.spill[entity]).toBeCloseTo(0.2);
  });

  test('an unlit sky around the eye is no bulb', async () => {
    const { scene, show } = createStage();
    scene.add(new THREE.Mesh(ball(0, 500), unlit(0.5, 0.5, 0.5, { side: THREE.BackSide })));
    expect(await show(new THREE.PointLight())).toMatchObject([{ radius: 0.1 }]);
  });
});

describe('lamps follow', () => {
  test('instances that move, shrink to nothing and change in count', async () => {
    const { show, settle } = createStage();
    const mesh = instanced([-4, 0, 4], glowing(), balls(-1, 1));
    expect(xsOf(await show(mesh, { maxLamps: 2 }))).toEqual([-5, -3, -1, 1, 3, 5]);
    mesh.setMatrixAt(0, at(-6));
    mesh.setMatrixAt(1, at(0, 0));
    mesh.instanceMatrix.needsUpdate = true;
    expect(xsOf(await settle())).toEqual([-7, -5, 3, 5]);
    mesh.count = 1;
    expect(xsOf(await settle())).toEqual([-7, -5]);
    mesh.count = 3;
    mesh.position.x = 1;
    expect(xsOf(await settle())).toEqual([-6, -4, 4, 6]);
  });

  test('the bone that carries each', async () => {
    const { show, settle } = createStage();
    const geometry = balls(-1, 1);
    const { count, array } = geometry.attributes.position;
    const fourOf = (first: (vertex: number) => number) =>
      new THREE.BufferAttribute(
        new Float32Array(count * 4).map((_, i) => (i % 4 ? 0 : first(i / 4))),
        4,
      );
    geometry.setAttribute(
      'skinIndex',
      fourOf((vertex) => +(array[vertex * 3] > 0)),
    );
    geometry.setAttribute(
      'skinWeight',
      fourOf(() => 1),
    );
    const bones = [new THREE.Bone(), new THREE.Bone()];
    const mesh = new THREE.SkinnedMesh(geometry, glowing()).add(...bones);
    mesh.bind(new THREE.Skeleton(bones));
    await show(mesh);
    bones[1].rotateZ(Math.PI / 2);
    mesh.position.x = 2;
    expect(await settle()).toMatchObject([
      { x: 1, y: 0 },
      { x: 2, y: 1 },
    ]);
  });

  test('a morph target', async () => {
    const { show, settle } = createStage();
    const geometry = ball();
    geometry.morphAttributes.position = [ball(4).attributes.position];
    const mesh = new THREE.Mesh(geometry, glowing());
    await show(mesh);
    mesh.morphTargetInfluences![0] = 0.5;
    expect(xsOf(await settle())).toEqual([2]);
  });

  test('an edit of the vertices, and keep their entities', async () => {
    const { show, settle } = createStage();
    const mesh = bulb();
    const [{ entity }] = await show(mesh);
    mesh.geometry.scale(2, 2, 2).translate(3, 0, 0);
    expect(await settle()).toMatchObject([{ entity, x: 3, radius: 0.4 }]);
  });

  test('the colour and the strength of a material that is lit later, and dark again', async () => {
    const { show, settle } = createStage();
    const material = glowing(0);
    await show(group(box(), bulb(3, material)));
    material.emissive.set(0x00ff00);
    expect(await settle()).toMatchObject([{ x: 3, color: [0, 1, 0], intensity: 1 }]);
    Object.assign(material, { emissiveIntensity: 4 }).emissive.set(0xff0000);
    expect(await settle()).toMatchObject([{ x: 3, color: [1, 0, 0], intensity: 4 }]);
    material.emissive.set(0);
    expect(await settle()).toEqual([]);
  });

  test('children that come, hide and go', async () => {
    const { show, settle, entities } = createStage();
    const [first, second, light] = [bulb(-1), bulb(1), new THREE.PointLight().translateX(2)];
    const model = group(first, box());
    await show(model);
    model.add(second, light);
    expect(xsOf(await settle())).toEqual([-1, 1, 2]);
    first.visible = false;
    model.remove(light);
    expect(xsOf(await settle())).toEqual([1]);
    expect(entities()).toHaveLength(1);
  });

  test('a child with a flare of its own, which the model takes over when that goes', async () => {
    const { show, settle, flares } = createStage();
    const model = group(bulb(-1), bulb(1));
    flares.addFlare(model.children[1], { intensity: 0.5 });
    expect(await show(model)).toMatchObject([{ weight: 1 }, { weight: 0.5 }]);
    flares.removeFlare(model.children[1]);
    expect(await settle()).toMatchObject([{ weight: 1 }, { weight: 1 }]);
  });
});

describe('a model as a whole', () => {
  const createModel = () => group(bulb(-2), instanced([2, 3]), new THREE.PointLight().translateX(4));

  test('has one visibility, its occluders, and the entity of its strongest lamp', async () => {
    const { show, settle, scene, flares } = createStage();
    const model = group(bulb(-2, glowing(0x888888)), bulb(2));
    const [, strongest] = await show(model);
    expect([flares.readVisibility(model)?.value, flares.occludersOf(model)]).toEqual([1, []]);
    expect(flares.entityOf(model)).toBe(strongest.entity);
    const wall = box().translateX(-2).translateZ(2);
    scene.add(wall);
    await settle();
    expect(flares.readVisibility(model)?.value).toEqual(within(0.5, 0.02));
    expect(flares.occludersOf(model)).toEqual([wall]);
  });

  test.each(['removeFlare', 'removal from the scene', 'dispose'])('leaves no entity after %s', async (way) => {
    const { show, render, flares, entities } = createStage();
    const model = createModel();
    expect(await show(model)).toHaveLength(4);
    if (way === 'removeFlare') flares.removeFlare(model);
    else if (way === 'dispose') flares.dispose();
    else model.removeFromParent();
    if (way !== 'dispose') render();
    expect([entities(), flares.entityOf(model), flares.readVisibility(model)]).toEqual([[], null, null]);
  });

  test('is let go of once it has left the scene', async () => {
    setFlagsFromString('--expose-gc');
    const { show, render } = createStage();
    const ref = new WeakRef(createModel());
    await show(ref.deref()!);
    ref.deref()!.removeFromParent();
    render();
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect(ref.deref()).toBeUndefined();
  });

  test('comes back after resetWorld', async () => {
    const { show, settle, flares } = createStage();
    await show(createModel());
    resetWorld(flares.core.world);
    expect(xsOf(await settle())).toEqual([-2, 2, 3, 4]);
  });
});

describe('more lamps than a world holds', () => {
  const createRow = () => instanced(Array.from({ length: MAX_LIGHTS + 500 }, (_, i) => 9000 - i));

  test('the strongest at the eye are kept, a light still fits, and the game hears once', async () => {
    const { show, problems } = createStage();
    await show(createRow());
    const xs = xsOf(await show(new THREE.PointLight()));
    expect(xs.length).toEqual(within(MAX_LIGHTS - 32, 32));
    expect(xs).toEqual(xs.map((_, i) => i && 9000 - MAX_LIGHTS - 500 + i));
    expect(problems).toEqual([expect.stringMatching(/more lamps than/)]);
  });

  test('instances that are shrunk to nothing do not count, and flare as soon as they show', async () => {
    const { show, settle, problems } = createStage();
    const pool = createRow();
    pool.instanceMatrix.array.fill(0);
    expect(await show(pool)).toEqual([]);
    pool.setMatrixAt(pool.count - 1, at(1));
    pool.instanceMatrix.needsUpdate = true;
    expect([xsOf(await settle()), problems]).toEqual([[1], []]);
  });
});
