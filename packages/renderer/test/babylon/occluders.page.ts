import * as B from '@babylonjs/core';
import { createBabylonGame } from '../games/babylon.js';
import { addProbeSun, halfClearCanvas, measureAfterEach, SHEET } from '../games/engine-scenes.js';
import { play } from '../games/probe.js';
import { sheet } from './rig.js';

const WIDE = SHEET.positions.map((n, i) => (i % 3 ? n : n * 2 - 4));

/** Each makes a mesh that hides the sun's right half, and a change after which it hides another part. */
const OCCLUDERS: Record<string, (scene: B.Scene) => [B.TransformNode, () => unknown]> = {
  indexed(scene) {
    const mesh = sheet(scene);
    const positions = mesh.getVerticesData('position') as number[];
    return [mesh, () => mesh.updateVerticesData('position', Object.assign(positions, WIDE))];
  },
  unindexed(scene) {
    const mesh = sheet(scene).convertToUnIndexedMesh();
    return [mesh, () => Object.assign(mesh, { isVisible: false })];
  },
  interleaved(scene) {
    const mesh = sheet(scene);
    const interleave = (list: number[]) =>
      new Float32Array([0, 1, 2, 3].flatMap((i) => [9, ...list.slice(i * 3, i * 3 + 3), 9]));
    const buffer = new B.Buffer(scene.getEngine(), interleave(SHEET.positions), true, 5);
    mesh.setVerticesBuffer(buffer.createVertexBuffer('position', 1, 3));
    return [mesh, () => buffer.update(interleave(WIDE))];
  },
  quantized(scene) {
    const mesh = sheet(scene);
    const data = new Int16Array(
      [0, 1, 2, 3].flatMap((i) => [...SHEET.positions.slice(i * 3, i * 3 + 3), 0]).map((n) => (n / 4) * 32767),
    );
    mesh.setVerticesBuffer(
      new B.VertexBuffer(scene.getEngine(), data, 'position', {
        stride: 8,
        useBytes: true,
        size: 3,
        type: B.VertexBuffer.SHORT,
        normalized: true,
      }),
    );
    mesh.scaling.setAll(4);
    return [mesh, () => mesh.scaling.setAll(0)];
  },
  instanced(scene) {
    const source = Object.assign(sheet(scene), { isVisible: false });
    const instance = Object.assign(source.createInstance('copy'), { isVisible: true });
    return [instance, () => instance.position.set(-2, 0, 0)];
  },
  'thin-instanced'(scene) {
    const mesh = sheet(scene);
    mesh.thinInstanceAdd([B.Matrix.Translation(9, 0, 0), B.Matrix.Identity()]);
    return [mesh, () => mesh.thinInstanceSetMatrixAt(0, B.Matrix.Translation(-4, 0, 0))];
  },
  'with two materials'(scene) {
    const mesh = sheet(scene);
    const multi = Object.assign(new B.MultiMaterial('two', scene), {
      subMaterials: [mesh.material, mesh.material!.clone('other')],
    });
    mesh.releaseSubMeshes();
    for (const part of [0, 1]) B.SubMesh.CreateFromIndices(part, part * 3, 3, mesh);
    mesh.material = multi;
    return [mesh, () => Object.assign(multi.subMaterials[1]!, { alpha: 0 })];
  },
  'alpha-tested'(scene) {
    const mesh = sheet(scene, -2);
    const albedoTexture = Object.assign(new B.Texture(halfClearCanvas().toDataURL(), scene), {
      hasAlpha: true,
      wrapV: 0,
    });
    mesh.material = Object.assign(new B.PBRMaterial('leaves', scene), {
      albedoTexture,
      transparencyMode: 1,
      backFaceCulling: false,
      unlit: true,
    });
    return [mesh, () => Object.assign(albedoTexture, { vOffset: -0.5 })];
  },
  transparent(scene) {
    const mesh = sheet(scene, -2);
    mesh.material!.alpha = 0.5;
    return [mesh, () => Object.assign(mesh.material!, { alphaMode: B.Constants.ALPHA_ADD })];
  },
  skinned(scene) {
    const each = (values: number[]) => [0, 1, 2, 3].flatMap(() => values);
    const mesh = sheet(scene, 20, { matricesIndices: each([0, 1, 0, 0]), matricesWeights: each([0.8, 0.2, 0, 0]) });
    mesh.skeleton = new B.Skeleton('bones', 'bones', scene);
    const bones = [0, 1].map(() => new B.Bone('bone', mesh.skeleton!));
    bones[0].position = new B.Vector3(-25, 0, 0);
    return [mesh, () => Object.assign(bones[1], { position: new B.Vector3(-10, 0, 0) })];
  },
  morphed(scene) {
    const mesh = sheet(scene, 20);
    const target = new B.MorphTarget('left', 0.5, scene);
    target.setPositions(SHEET.positions.map((n, i) => (i % 3 ? n : n - 20)));
    mesh.morphTargetManager = new B.MorphTargetManager(scene);
    mesh.morphTargetManager.addTarget(target);
    return [mesh, () => Object.assign(target, { influence: 0.55 })];
  },
};

export const occluder = (name: string) =>
  play(createBabylonGame({}), async (game) => {
    const measure = addProbeSun(game);
    const group = Object.assign(new B.TransformNode('group'), { position: new B.Vector3(0, 0, -10) });
    game.flares.addOccluder(group);
    const [node, change] = OCCLUDERS[name](game.scene);
    node.parent = group;
    const before = await measure();
    change();
    return [before, await measure()];
  });

export const following = () =>
  play(createBabylonGame({}), async (game) => {
    const measure = addProbeSun(game);
    const parent = Object.assign(new B.TransformNode('parent'), { position: new B.Vector3(0, 0, -10) });
    const mesh = Object.assign(sheet(game.scene), { parent });
    const steps = [
      () => undefined,
      () => game.flares.addOccluder(parent),
      () => parent.position.set(-2, 0, -10),
      () => parent.setEnabled(false),
      () => parent.setEnabled(true),
      () => Object.assign(mesh, { layerMask: 0x10000000 }),
      () => Object.assign(mesh, { layerMask: 1 }),
      () => game.flares.removeOccluder(mesh),
      () => game.flares.addOccluder(mesh),
      () =>
        mesh.setVerticesData(
          'position',
          SHEET.positions.map((n, i) => (i % 3 ? n : n + 2)),
        ),
      () => mesh.dispose(),
    ];
    return measureAfterEach(steps, measure);
  });
