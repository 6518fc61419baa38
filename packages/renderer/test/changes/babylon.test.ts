import { Bone } from '@babylonjs/core/Bones/bone.js';
import { Skeleton } from '@babylonjs/core/Bones/skeleton.js';
import { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { PointLight } from '@babylonjs/core/Lights/pointLight.js';
import { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Color3 } from '@babylonjs/core/Maths/math.color.js';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreatePlane } from '@babylonjs/core/Meshes/Builders/planeBuilder.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import '@babylonjs/core/Meshes/thinInstanceMesh.js';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
import { Logger } from '@babylonjs/core/Misc/logger.js';
import type { Node } from '@babylonjs/core/node.js';
import { Scene } from '@babylonjs/core/scene.js';
import { expect, test, vi } from 'vitest';
import type { Dice } from '../../../ecs-flare/test/random-edits.js';
import { BabylonReader } from '../../src/babylon/scene-reader.js';
import { readCamera } from '../../src/babylon/view-state.js';
import { createStubDevice, StubAdapter } from '../three/stub-adapter.js';
import {
  AT_ONCE,
  type Attached,
  answerReads,
  type EditedScene,
  expectEditsToFollow,
  OPTIONS,
  settle,
} from './settle.js';

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;

/** A scene whose camera looks along z from the origin. */
function createEmptyScene(): Scene {
  const scene = new Scene(new NullEngine());
  new FreeCamera('eye', Vector3.Zero(), scene);
  return scene;
}

function attachTo(scene: Scene): Attached {
  const { shared, errors } = createStubDevice();
  const camera = scene.activeCamera!;
  const reader = new BabylonReader(scene, shared);
  const flares = new StubAdapter<any, any>({ shared, reader, camera, options: OPTIONS, depthAdvice: '' });
  const stops = reader.watch();
  answerReads(shared, ({ bytes }) => bytes);
  reader.eye = camera;
  function render() {
    scene.incrementRenderId();
    Object.assign(scene, { _frameId: scene.getFrameId() + 1 });
    for (const mesh of scene.meshes) mesh.computeWorldMatrix();
    flares.update();
    const pass = flares.passes.use(camera);
    pass.configure(readCamera(camera));
    pass.select(camera.getViewMatrix().m, camera.getProjectionMatrix().m);
    pass.queue(null);
    pass.finish(() => ({ isComplete: true }), true);
  }
  return { flares, errors, render, detach: () => stops.map((stop) => stop()) };
}

/** A white texel, with the bytes that the stub device reads of it. */
function createTexel(scene: Scene) {
  const bytes = new Uint8Array(4).fill(255);
  const texture = Object.assign(RawTexture.CreateRGBATexture(bytes, 1, 1, scene), { hasAlpha: true });
  const _hardwareTexture = { underlyingResource: { bytes }, release() {} };
  Object.assign(texture.getInternalTexture()!, { isReady: true, _hardwareTexture });
  return { texture, bytes };
}

const materialWith = (scene: Scene, fields: object) => Object.assign(new StandardMaterial('', scene), fields);

function createPlane(scene: Scene, size: number, z: number, material: StandardMaterial): Mesh {
  const plane = Object.assign(CreatePlane('', { size, updatable: true }, scene), { material });
  plane.position.z = z;
  return plane;
}

/** Walls before some probes, and among those a model. With `isCrowded` there are always enough lights for the grid. */
function createScene({ pick, chance, within }: Dice, isCrowded: boolean): EditedScene {
  const scene = createEmptyScene();
  const [props, level, room, model] = Array.from({ length: 4 }, () => new TransformNode('', scene));
  const outsider = new TransformNode('', scene);
  scene.removeTransformNode(outsider);
  const texels = [createTexel(scene), createTexel(scene)];
  const probes = Array.from(
    { length: isCrowded ? 7 : 2 },
    () => new PointLight('', new Vector3(within(4), 0, 30), scene),
  );
  const carried = new PointLight('', new Vector3(0, 5, 20), scene);
  const wallMaterials = [{}, { backFaceCulling: false }, { diffuseTexture: texels[0].texture }].map((fields) =>
    materialWith(scene, fields),
  );
  const lampMaterials = [{ emissiveColor: new Color3(1, 0.5, 0.2) }, { emissiveTexture: texels[1].texture }].map(
    (fields) => materialWith(scene, fields),
  );
  const shift = () => Matrix.Translation(within(4), within(0.6), within(1));
  const thin: { mesh: Mesh; matrices: Float32Array; colors: Float32Array }[] = [];
  function createMesh(size: number, z: number, material: StandardMaterial, copies = 0): Mesh {
    const mesh = createPlane(scene, size, z, material);
    mesh.position.x = within(2);
    if (!copies) return mesh;
    const [matrices, colors] = [new Float32Array(copies * 16), new Float32Array(copies * 4).fill(1)];
    for (let i = 0; i < copies; i++) (i < 2 ? shift() : Matrix.Translation(i, 40, 0)).copyToArray(matrices, i * 16);
    mesh.thinInstanceSetBuffer('matrix', matrices, 16, false);
    mesh.thinInstanceSetBuffer('color', colors, 4, false);
    thin.push({ mesh, matrices, colors });
    return mesh;
  }
  const walls = [0, 0, 0, 0, 130].map((copies) => createMesh(1.2, 10 + within(2), pick(wallMaterials), copies));
  const lamps = (isCrowded ? [0, 0, 2] : [pick([0, 2])]).map((copies) =>
    createMesh(0.5, 20, pick(lampMaterials), copies),
  );
  const meshes = [...walls, ...lamps];
  // A model with nothing that glows is a point only if it never had a lamp, so one always stays.
  const pilot = createMesh(0.5, 20, lampMaterials[0]);
  pilot.position.y = -5;
  for (const node of [pilot, carried, ...lamps]) node.parent = model;
  for (const wall of walls) wall.parent = pick([props, level]);
  room.parent = level;
  probes[0].parent = new TransformNode('', scene);
  const marks = new Map<Node, object | null>(
    chance(0.8)
      ? [
          [level, { static: true }],
          [props, {}],
        ]
      : [],
  );
  /** What has gone to the GPU alone. A new attach cannot know of it until Babylon's own arrays have it too. */
  const unrecorded: (() => void)[] = [];

  function attach(): Attached {
    for (const record of unrecorded.splice(0)) record();
    const attached = attachTo(scene);
    const { flares } = attached;
    for (const probe of probes) flares.addFlare(probe, { ...AT_ONCE, light: { radius: 1 } });
    flares.addFlare(model, AT_ONCE);
    for (const [node, rule] of marks) rule ? flares.addOccluder(node, rule) : flares.removeOccluder(node);
    return attached;
  }
  const followed = attach();
  const { flares } = followed;
  let wereInLevel: Node[] = [];
  const markLevelAgain = () => marks.has(level) && flares.addOccluder(level, { static: true });
  /** An edit that moves or reshapes a mesh, with the call that a static level then asks for. */
  const reshape = (edit: (mesh: Mesh) => unknown) => () => {
    const mesh = pick(meshes);
    edit(mesh);
    unrecorded.push(() => mesh.hasThinInstances || mesh.refreshBoundingInfo());
    if (mesh.isDescendantOf(level) || wereInLevel.includes(mesh)) markLevelAgain();
  };
  function slide<Positions extends number[] | Float32Array>(positions: Positions) {
    const by = within(1) - positions[0];
    for (let i = 0; i < positions.length; i += 3) positions[i] += by;
    return positions;
  }
  const positionsOf = new Map(meshes.map((mesh) => [mesh, mesh.getVerticesData('position') as Float32Array]));
  const slid = (mesh: Mesh) => slide(positionsOf.get(mesh)!);
  const onCopies = (edit: (copies: (typeof thin)[0]) => unknown) => () => edit(pick(thin));
  const edits = {
    move: reshape((mesh) => (mesh.position.x = within(2))),
    disable: () => pick([...meshes, props, room]).setEnabled(chance(0.7)),
    hide: () => (pick(meshes).isVisible = chance(0.7)),
    removeMesh: () => scene.removeMesh(pick(meshes)),
    addMeshes: () =>
      meshes.filter((mesh) => !scene.meshes.includes(mesh) && chance(0.7)).map((mesh) => scene.addMesh(mesh)),
    removeOrAddLight() {
      const light = pick([probes[0], carried]);
      scene.lights.includes(light) ? scene.removeLight(light) : scene.addLight(light);
    },
    removeOrAddRoom: () =>
      scene.transformNodes.includes(room) ? scene.removeTransformNode(room) : scene.addTransformNode(room),
    reparent: () => (pick(walls).parent = pick([null, props, level, level, outsider])),
    swap() {
      const [leaving, coming] = [pick(level.getChildren()), pick([...walls, room])];
      if (leaving) leaving.parent = props;
      coming.parent = level;
    },
    addDeeper() {
      pick(walls).parent = room;
      markLevelAgain();
    },
    reparentLamp: () => (pick([...lamps, carried]).parent = pick([null, model, model])),
    mark() {
      if (!marks.size) return;
      const [wall, rule] = [pick(walls), pick([{}, { path: 'batch' as const }, { opacity: 0.5 }, null])];
      marks.set(wall, rule);
      rule ? flares.addOccluder(wall, rule) : flares.removeOccluder(wall);
    },
    setPositionsAgain: reshape((mesh) => mesh.setVerticesData('position', slid(mesh), true)),
    updatePositions: reshape((mesh) => mesh.updateVerticesData('position', slid(mesh))),
    updateMeshPositions: reshape((mesh) =>
      mesh.updateMeshPositions((positions) => positionsOf.get(mesh)!.set(slide(positions)), false),
    ),
    updateSomePositions: reshape((mesh) => {
      const positions = positionsOf.get(mesh)!;
      positions[3] += within(0.3);
      mesh.geometry!.updateVerticesDataDirectly('position', positions.slice(3, 6), 3);
      unrecorded.push(() => mesh.updateVerticesData('position', positions));
    }),
    setIndicesAgain: reshape((mesh) => mesh.setIndices(mesh.getIndices()!.reverse(), null, true)),
    updateIndices: reshape((mesh) => mesh.updateIndices(mesh.getIndices()!.slice().reverse())),
    turnNormals() {
      const lamp = pick(lamps);
      lamp.updateVerticesData(
        'normal',
        lamp.getVerticesData('normal')!.map((value) => -value),
      );
    },
    changeWallMaterial: () => (pick(walls).material = pick(wallMaterials)),
    changeLampMaterial: () => (pick(lamps).material = pick(lampMaterials)),
    setMatrixAt: onCopies(({ mesh }) => mesh.thinInstanceSetMatrixAt(0, shift())),
    bufferUpdated: onCopies(({ mesh, matrices }) => [
      shift().copyToArray(matrices),
      mesh.thinInstanceBufferUpdated('matrix'),
    ]),
    setBufferAgain: onCopies(({ mesh, matrices }) => [
      shift().copyToArray(matrices),
      mesh.thinInstanceSetBuffer('matrix', matrices, 16, false),
    ]),
    countCopies: onCopies(({ mesh, matrices }) => (mesh.thinInstanceCount = pick([2, matrices.length / 16]))),
    tintCopy: onCopies(({ mesh, colors }) => [
      colors.set([pick([0.2, 1])], 1),
      mesh.thinInstanceBufferUpdated('color'),
    ]),
    updateSomeCopies: onCopies(({ mesh, matrices, colors }) => {
      const [matrix, color, copy] = [
        Float32Array.from(shift().m),
        Float32Array.of(1, 1, pick([0.2, 1]), 1),
        pick([0, 1]),
      ];
      mesh.thinInstancePartialBufferUpdate('matrix', matrix, copy * 16);
      mesh.thinInstancePartialBufferUpdate('color', color, copy * 4);
      matrices.set(matrix, copy * 16);
      colors.set(color, copy * 4);
    }),
    drawIntoTexture() {
      const { texture, bytes } = pick(texels);
      scene.getEngine().bindFramebuffer({ textures: [texture.getInternalTexture()] } as any);
      bytes.fill(pick([0, 255]));
      scene.getEngine().restoreDefaultFramebuffer();
    },
    repaint() {
      const { texture, bytes } = pick(texels);
      texture.update(bytes.fill(pick([0, 255])));
    },
  };
  function render() {
    wereInLevel = level.getDescendants();
    followed.render();
  }
  return { edits, followed: { ...followed, render }, attach, dispose: () => scene.getEngine().dispose() };
}

test.each([
  ['few', false],
  ['many', true],
])('after any edits of a Babylon.js scene with %s lights, the settled result is that of a new attach', (_, isCrowded) =>
  expectEditsToFollow(2, (dice) => createScene(dice, isCrowded)),
);

/** A lamp in a model, and a wall in a level before it. */
async function createWalledLamp() {
  const scene = createEmptyScene();
  const [level, model] = [new TransformNode('', scene), new TransformNode('', scene)];
  const wall = Object.assign(createPlane(scene, 2, 10, materialWith(scene, {})), { parent: level });
  const lamp = Object.assign(createPlane(scene, 1, 20, materialWith(scene, { emissiveColor: Color3.White() })), {
    parent: model,
  });
  const attached = attachTo(scene);
  attached.flares.addFlare(model, AT_ONCE);
  await vi.dynamicImportSettled();
  /** Each light's x, and how much of it shows. */
  const look = (edit: () => unknown) =>
    [edit(), settle(attached).map((text) => text.replace(/at (.*?),.* shows/, '$1:'))][1];
  return { ...attached, scene, level, model, wall, lamp, look };
}

// A new attach would share a mistake in the tests below.
test("what hides and what shines is what the scene's lists hold, whatever its parent", async () => {
  const { scene, flares, level, model, wall, lamp, look } = await createWalledLamp();
  const bulb = new PointLight('', new Vector3(5, 0, 20), scene);
  flares.addFlare(bulb, AT_ONCE);
  expect(look(() => (bulb.parent = new TransformNode('', scene)))).toEqual(['0: 0', '5: 1']);
  expect(look(() => scene.removeLight(bulb))).toEqual(['0: 0']);
  expect(look(() => scene.removeMesh(wall))).toEqual(['0: 1']);
  expect(look(() => [scene.removeTransformNode(level), scene.addMesh(wall)])).toEqual(['0: 0']);
  expect(look(() => [scene.removeTransformNode(model), flares.addOccluder(wall)])).toEqual(['0: 0']);
  expect(look(() => [scene.addTransformNode(model), scene.removeMesh(lamp)])).toEqual([]);
});

test('what is attached to a bone still hides and shines', async () => {
  const { scene, flares, level, wall, model, look } = await createWalledLamp();
  const skeleton = new Skeleton('', '', scene);
  const hand = new Bone('hand', skeleton, new Bone('arm', skeleton));
  expect(look(() => flares.addOccluder(wall))).toEqual(['0: 0']);
  expect(look(() => [wall, model].map((node) => node.attachToBone(hand, level)))).toEqual(['0: 0']);
});

test('a mesh that is put under a bone or under a removed node is still found from the scene', async () => {
  const { scene, level, wall, look } = await createWalledLamp();
  const outsider = new TransformNode('', scene);
  expect(look(() => scene.removeTransformNode(outsider))).toEqual(['0: 0']);
  expect(look(() => (wall.parent = outsider))).toEqual(['0: 0']);
  expect(look(() => wall.attachToBone(new Bone('', new Skeleton('', '', scene)), level))).toEqual(['0: 0']);
});

test('a write to a part of a buffer counts, though it goes to the GPU alone', async () => {
  const { wall, lamp, look } = await createWalledLamp();
  const at = (...xs: number[]) => Float32Array.from(xs.flatMap((x) => [...Matrix.Translation(x, 0, 0).m]));
  wall.thinInstanceSetBuffer('matrix', at(-4, 4), 16, false);
  lamp.thinInstanceSetBuffer('matrix', at(0, 3), 16, false);
  lamp.thinInstanceSetBuffer('color', new Float32Array(8).fill(1), 4, false);
  expect(look(() => wall.thinInstancePartialBufferUpdate('matrix', at(0), 16))).toEqual(['0: 0', '3: 1']);
  expect(look(() => lamp.thinInstancePartialBufferUpdate('matrix', at(-3), 0))).toEqual(['-3: 1', '3: 1']);
  expect(look(() => lamp.thinInstancePartialBufferUpdate('color', new Float32Array(4), 4))).toEqual(['-3: 1']);
  expect(look(() => lamp.thinInstanceBufferUpdated('matrix'))).toEqual(['0: 0']);
});
