import * as B from '@babylonjs/core';
import { depthPcf, occlusionQuery, setImage } from '@ecs-flare/renderer';
import { attachFlares, convertLensFlareSystem } from '@ecs-flare/renderer/babylon';
import { createWorld, query } from 'bitecs';
import { createBabylonGame } from './games/babylon.js';
import {
  addProbeSun,
  centreOf,
  compare,
  disc,
  halfClearCanvas,
  lopsidedSprite,
  measureAfterEach,
  SHEET,
} from './games/engine-scenes.js';
import { AT_ONCE, difference, play, runUntilSettled, shoot, spot, texel } from './games/probe.js';

function sheet(scene: B.Scene, x = 0, extra = {}) {
  const mesh = new B.Mesh('sheet', scene);
  const positions = SHEET.positions.map((n, i) => (i % 3 ? n : n + x));
  Object.assign(new B.VertexData(), { ...SHEET, positions, ...extra }).applyToMesh(mesh, true);
  mesh.material = Object.assign(new B.StandardMaterial('plain', scene), { backFaceCulling: false });
  return mesh;
}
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

export const lights = () =>
  play(createBabylonGame({}), async (game) => {
    const ahead = new B.Vector3(0, 0, -20);
    const shows = async (node: B.Node) => {
      game.flares.addOccluder(node);
      game.flares.addFlare(node, AT_ONCE);
      await runUntilSettled(game, 1);
      const { peak } = spot(shoot(game), 0);
      node.dispose();
      return peak > 150;
    };
    const spotLight = (direction: B.Vector3) => new B.SpotLight('spot', ahead, direction, 1, 1);
    const turned = Object.assign(new B.TransformNode('turned'), {
      position: ahead.scale(2),
      rotation: new B.Vector3(0, Math.PI, 0),
    });
    return {
      toward: await shows(spotLight(new B.Vector3(0, 0, 1))),
      away: await shows(spotLight(new B.Vector3(1, 0, 0))),
      onTurnedParent: await shows(Object.assign(spotLight(new B.Vector3(0, 0, -1)), { parent: turned })),
      bulb: await shows(Object.assign(B.CreateSphere('bulb', { diameter: 4 }), { position: ahead })),
      green: await shows(Object.assign(new B.PointLight('lamp', ahead), { diffuse: B.Color3.Green() })),
    };
  });

export const composed = (intensity: number, bloomEnabled: boolean) =>
  play(createBabylonGame({ transparent: true }), async (game) => {
    game.light({ toLight: [0, 0, -1] }, { flare: disc(intensity) });
    await game.ready();
    const pipeline = new B.DefaultRenderingPipeline('default', true, game.scene, game.cameras);
    Object.assign(pipeline, { samples: 4, bloomEnabled, bloomThreshold: 0.3, bloomWeight: 1 });
    pipeline.imageProcessing.exposure = 0.25;
    await runUntilSettled(game, 12);
    await runUntilSettled(game, 2);
    const picture = shoot(game);
    return { centre: centreOf(picture), beside: centreOf(picture, 20) };
  });

export const onCanvas = () =>
  play(createBabylonGame({ transparent: true }), (game) => {
    game.light({ toLight: [0, 0, -1] }, { flare: disc(0.2) });
    return centreOf(shoot(game));
  });

export const sideBySide = (x: number) =>
  play(createBabylonGame({}), async (game) => {
    const url = lopsidedSprite(false).toDataURL();
    const emitter = new B.PointLight('lamp', new B.Vector3(x, 4, -20));
    const system = Object.assign(new B.LensFlareSystem('flare', emitter, game.scene), { borderLimit: 50 });
    for (const [size, position, color] of [
      [0.8, 1, [1, 0.8, 0.6]],
      [0.5, 0.1, [1, 1, 1]],
      [0.35, -0.8, [0.5, 1, 0.2]],
    ] as const) {
      B.LensFlare.AddFlare(size, position, B.Color3.FromArray([...color]), url, system).texture!.name =
        'textures/sprite.png';
    }
    await runUntilSettled(game, 8);
    const theirs = shoot(game);
    const { flare, emitterId } = convertLensFlareSystem(JSON.stringify(system.serialize()), 'art/');
    system.dispose();
    setImage(game.device, 'art/sprite.png', lopsidedSprite(false));
    game.flares.addFlare(game.scene.getNodeById(emitterId!)!, { flare });
    return compare(theirs, shoot(game));
  });

export const depthRenderer = () =>
  play(createBabylonGame({}), async (game) => {
    game.box([5, 0, -10], [10, 10, 0.001], { solid: false });
    await game.ready();
    const depthMap = game.scene.enableDepthRenderer(game.cameras[0], true, true).getDepthMap();
    const world = createWorld();
    game.detach();
    game.flares = attachFlares(game.engine, game.scene, game.cameras[0], {
      world,
      method: depthPcf(),
      depthTexture: () => depthMap,
    });
    Object.assign(game, { core: game.flares.core, device: game.flares.device });
    const lamp = game.light({ position: [0, 0, -20], radius: 4 });
    await runUntilSettled(game, 12);
    return { raw: texel(game, lamp).raw, inWorld: query(world, [game.core.components.LightSource]).length };
  });

/** The same scene before any flare, and after frames with flares. Each material leans on state that Babylon caches. */
export const nextFrame = (withPrePass: boolean) =>
  play(
    createBabylonGame({ context: { stencil: true }, depth: withPrePass ? 'standard' : 'reversed' }),
    async (game) => {
      const texture = Object.assign(new B.Texture(lopsidedSprite(true).toDataURL(), game.scene), { hasAlpha: true });
      const looks = [
        { emissiveTexture: texture },
        { emissiveTexture: texture, opacityTexture: texture },
        { emissiveColor: B.Color3.White(), alpha: 0.3 },
      ];
      for (const [i, look] of looks.entries()) {
        const mesh = Object.assign(sheet(game.scene), { position: new B.Vector3(i * 3 - 6, 0, i - 7) });
        Object.assign(mesh.material!, { disableLighting: true, ...look });
        game.flares.addOccluder(mesh);
      }
      await game.ready();
      // Motion blur scales with the frame's time.
      game.scene.useConstantAnimationDeltaTime = true;
      if (withPrePass) new B.MotionBlurPostProcess('blur', game.scene, 1, game.cameras[0]);
      game.flaresOn = false;
      await runUntilSettled(game, 12);
      await runUntilSettled(game, 2);
      const before = shoot(game, false);
      game.light({ position: [0, 0, -20], radius: 3, method: occlusionQuery() }, AT_ONCE);
      game.light({ position: [9, 9, -20] }, AT_ONCE);
      await runUntilSettled(game, 3);
      return { flared: difference(before, shoot(game)), difference: difference(before, shoot(game, false)) };
    },
  );

export function onWebGpu(): string {
  const engine = new B.WebGPUEngine(document.createElement('canvas'));
  try {
    return attachFlares(engine, null as any, null as any) && 'no error';
  } catch (error) {
    return (error as Error).message;
  }
}
