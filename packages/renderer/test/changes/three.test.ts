import * as THREE from 'three';
import { expect, test } from 'vitest';
import type { Dice } from '../../../ecs-flare/test/random-edits.js';
import { extentOf } from '../../src/three/glow.js';
import { watchWrites } from '../../src/three/texture-versions.js';
import { bulb, createStage, group } from '../lamps/stage.js';
import { texture } from '../three/rig.js';
import { createStubAdapter } from '../three/stub-adapter.js';
import { AT_ONCE, type Attached, answerReads, type EditedScene, expectEditsToFollow, OPTIONS } from './settle.js';

const texel = (byte: number) => texture(byte, byte, byte, byte);

const update = <Data extends object>(data: Data) => Object.assign(data, { needsUpdate: true });

/** What a renderer keeps of textures, and its writes into them. */
function createTextureStore() {
  const uploads = new Map<THREE.Texture, { texture: Uint8Array; version: number }>();
  function upload(map: THREE.Texture) {
    const { data } = map.image as { data: Uint8Array };
    if (uploads.get(map)?.version !== map.version) uploads.set(map, { texture: data.slice(), version: map.version });
    return uploads.get(map)!.texture;
  }
  return {
    target: null as { texture: THREE.Texture; byte: number } | null,
    getRenderTarget() {
      return this.target;
    },
    render() {
      upload(this.target!.texture).fill(this.target!.byte);
    },
    clear() {
      upload(this.target!.texture).fill(0);
    },
    upload,
    uploadOf: (map: THREE.Texture) => uploads.get(map) ?? {},
    copyTextureToTexture: (from: THREE.Texture, to: THREE.Texture) => upload(to).set(upload(from)),
    copyFramebufferToTexture: (to: THREE.Texture) => upload(to).fill(255),
  };
}

/** Walls before some probes, and among those a model. With `isCrowded` there are always enough lights for the grid. */
function createScene({ pick, chance, within }: Dice, isCrowded: boolean): EditedScene {
  const scene = new THREE.Scene();
  const renderer = createTextureStore();
  const [props, level, room, model] = Array.from({ length: 4 }, () => new THREE.Group());
  const maps = [texel(255), texel(255)];
  const probes = Array.from({ length: isCrowded ? 7 : 2 }, () =>
    new THREE.PointLight().translateX(within(4)).translateZ(-30),
  );
  const carried = new THREE.PointLight().translateY(6).translateZ(-20);
  const wallMaterials = [{}, { side: THREE.DoubleSide }, { map: maps[0], alphaTest: 0.5 }].map(
    (options) => new THREE.MeshBasicMaterial(options),
  );
  const lampMaterials = [
    new THREE.MeshStandardMaterial({ emissive: 0xff8040 }),
    new THREE.MeshStandardMaterial({ emissive: 0xffffff, emissiveMap: maps[1] }),
    new THREE.MeshBasicMaterial({ color: new THREE.Color(2, 2, 2) }),
  ];
  const shift = () => new THREE.Matrix4().makeTranslation(within(4), within(0.6), within(1));
  function createMesh(size: number, material: THREE.Material, z: number, copies = 0): THREE.Mesh {
    const geometry = new THREE.PlaneGeometry(size, size);
    geometry.setAttribute('color', new THREE.BufferAttribute(new Float32Array(12).fill(0.8), 3));
    const mesh = copies ? new THREE.InstancedMesh(geometry, material, copies) : new THREE.Mesh(geometry, material);
    for (let i = 0; i < copies; i++)
      (mesh as THREE.InstancedMesh).setMatrixAt(i, i < 2 ? shift() : shift().setPosition(i, 40, 0));
    return mesh.translateX(within(2)).translateZ(z);
  }
  const walls = [0, 0, 0, 0, 130].map((copies) => createMesh(1.2, pick(wallMaterials), within(2) - 10, copies));
  const lamps = (isCrowded ? [0, 0, 2] : [pick([0, 2])]).map((copies) =>
    createMesh(0.5, pick(lampMaterials), -20, copies),
  );
  const meshes = [...walls, ...lamps];
  const instanced = meshes.filter((mesh) => mesh instanceof THREE.InstancedMesh);
  // A model with nothing that glows is a point only if it never had a lamp, so one always stays.
  model.add(createMesh(0.5, lampMaterials[0].clone(), -20).translateY(-6), ...lamps);
  scene.add(props, level.add(room), model, ...probes);
  for (const wall of walls) pick([props, level]).add(wall);
  const marks = new Map<THREE.Object3D, object | null>(
    chance(0.8)
      ? [
          [level, { static: true }],
          [props, {}],
        ]
      : [],
  );

  function attach(): Attached {
    const { flares, errors, render, sun, shared, facts } = createStubAdapter(OPTIONS, scene);
    const stops = watchWrites(renderer);
    sun.removeFromParent();
    Object.assign(facts, { upload: renderer.upload, uploadOf: renderer.uploadOf });
    answerReads(shared, (bytes) => bytes);
    for (const probe of probes) flares.addFlare(probe, { ...AT_ONCE, light: { radius: 1 } });
    flares.addFlare(model, AT_ONCE);
    for (const [node, rule] of marks) rule ? flares.addOccluder(node, rule) : flares.removeOccluder(node);
    return { flares, errors, render, detach: () => stops.map((stop) => stop()) };
  }
  const followed = attach();
  const { flares } = followed;
  const isInLevel = (node: THREE.Object3D) => !!level.getObjectById(node.id);
  let wereInLevel: THREE.Object3D[] = [];
  const markLevelAgain = () => marks.has(level) && flares.addOccluder(level, { static: true });
  /** An edit that moves or reshapes a mesh, with the call that a static level then asks for. */
  const reshape = (edit: (mesh: THREE.Mesh) => unknown) => () => {
    const mesh = pick(meshes);
    edit(mesh);
    if (isInLevel(mesh) || wereInLevel.includes(mesh)) markLevelAgain();
  };
  function slide({ geometry }: THREE.Mesh) {
    const position = geometry.attributes.position as THREE.BufferAttribute;
    const by = within(1) - position.getX(0);
    for (let i = 0; i < position.count; i++) position.setX(i, position.getX(i) + by);
    return position;
  }
  const onCopies = (edit: (mesh: THREE.InstancedMesh) => unknown) => () => edit(pick(instanced));
  const edits = {
    move: reshape((mesh) => mesh.position.setX(within(2))),
    hide: () => (pick([...meshes, props, room]).visible = chance(0.7)),
    remove: () => pick([...meshes, carried]).removeFromParent(),
    add: () => pick([scene, props, level, level]).add(pick(walls)),
    attach: () => pick([props, level]).attach(pick(walls)),
    swap: () => level.remove(pick(level.children)).add(pick([...walls, room])),
    addDeeper: () => [room.add(pick(walls)), markLevelAgain()],
    addLamp: () => model.add(pick([...lamps, carried])),
    switchProbe: () => (pick(probes.slice(0, 2)).visible = chance(0.6)),
    mark() {
      if (!marks.size) return;
      const [wall, rule] = [pick(walls), pick([{}, { path: 'batch' as const }, { opacity: 0.5 }, null])];
      marks.set(wall, rule);
      rule ? flares.addOccluder(wall, rule) : flares.removeOccluder(wall);
    },
    editPositions: reshape((mesh) => update(slide(mesh))),
    editPositionRange: reshape((mesh) => update(slide(mesh)).addUpdateRange(0, 12)),
    setPositionsAgain: reshape((mesh) =>
      mesh.geometry.setAttribute('position', new THREE.BufferAttribute(slide(mesh).array, 3)).computeBoundingSphere(),
    ),
    replaceGeometry: reshape((mesh) => (mesh.geometry = mesh.geometry.clone().translate(within(0.5), 0, 0))),
    editIndices: reshape(({ geometry: { index } }) => update(index!).array.reverse()),
    setIndicesAgain: reshape(({ geometry }) =>
      geometry.setIndex(new THREE.BufferAttribute(geometry.index!.array.reverse(), 1)),
    ),
    setDrawRange: reshape(({ geometry }) => geometry.setDrawRange(0, pick([3, 6]))),
    setColorsAgain() {
      const { geometry } = pick(lamps);
      geometry.setAttribute(
        'color',
        new THREE.BufferAttribute(geometry.attributes.color.array.fill(pick([0.6, 0.9])), 3),
      );
    },
    useVertexColors: () => (lampMaterials[2].vertexColors = chance(0.7)),
    changeWallMaterial: () => (pick(walls).material = pick(wallMaterials)),
    changeLampMaterial: () => (pick(lamps).material = pick(lampMaterials)),
    moveCopy: onCopies((mesh) => [mesh.setMatrixAt(pick([0, 1]), shift()), update(mesh.instanceMatrix)]),
    setCopiesAgain: onCopies((mesh) => {
      mesh.setMatrixAt(0, shift());
      mesh.instanceMatrix = new THREE.InstancedBufferAttribute(mesh.instanceMatrix.array, 16);
    }),
    countCopies: onCopies((mesh) => (mesh.count = pick([1, mesh.instanceMatrix.count]))),
    tintCopy: onCopies((mesh) => [
      mesh.setColorAt(0, new THREE.Color(1, pick([0.2, 1]), 1)),
      update(mesh.instanceColor!),
    ]),
    repaint: () => update(pick(maps)).image.data!.fill(pick([0, 255])),
    copyTexture: () => renderer.copyTextureToTexture(texel(pick([0, 0, 255])), pick(maps)),
    drawIntoTexture() {
      renderer.target = { texture: pick(maps), byte: pick([0, 255]) };
      renderer[pick(['render', 'clear'] as const)]();
    },
    copyFramebuffer: () => renderer.copyFramebufferToTexture(pick(maps)),
  };
  function render() {
    wereInLevel = meshes.filter(isInLevel);
    followed.render();
  }
  return { edits, followed: { ...followed, render }, attach };
}

test.each([
  ['few', false],
  ['many', true],
])('after any edits of a three.js scene with %s lights, the settled result is that of a new attach', (_, isCrowded) =>
  expectEditsToFollow(2, (dice) => createScene(dice, isCrowded)),
);

test("a model's lamps flare as one once they meet, and weigh by the size that they have grown to", async () => {
  const { show, render, lit, flares } = createStage();
  const [fixed, moving] = [bulb(0), bulb(3)];
  moving.scale.setScalar(0.2);
  await show(group(fixed, moving), AT_ONCE);
  function weightsAfter(edit: () => unknown) {
    edit();
    for (let frames = 0; frames < 100 && (!frames || flares.needsFrame()); frames++) render();
    return lit().map(({ weight }) => Math.round(weight));
  }
  const edits = [() => undefined, () => moving.scale.setScalar(1), () => moving.position.setX(0.01)];
  expect(edits.map(weightsAfter)).toEqual([[1, 0], [1, 1], [1]]);
});

test("a mesh's extent follows positions that are edited or replaced, and leaves three's own bounds as they are", () => {
  const mesh = new THREE.Mesh(new THREE.PlaneGeometry(2, 2));
  const halfWidth = () => extentOf(mesh)!.half[0];
  const widths = [halfWidth()];
  mesh.geometry.setAttribute('position', new THREE.PlaneGeometry(4, 4).attributes.position);
  widths.push(halfWidth());
  update(mesh.geometry.attributes.position).setX(1, 4);
  expect([...widths, halfWidth(), mesh.geometry.boundingBox!.max.x]).toEqual([1, 2, 3, 1]);
});
