import * as B from '@babylonjs/core';
import { type BabylonGame, createBabylonGame } from '../games/babylon.js';
import { createBabylonWebGPUGame } from '../games/babylon-webgpu.js';
import { FAR, HEIGHT, NEAR, WIDTH } from '../games/game.js';
import {
  createDice,
  type Dice,
  ORACLE_GREY,
  ORACLE_SIZE,
  type Probe,
  shownThrough,
  sourceOf,
  speckles,
  windowOf,
} from '../games/oracle.js';
import { AT_ONCE, canvasOf, difference, play, runUntilSettled, shoot, texel } from '../games/probe.js';

const SHAPES = [
  (scene: B.Scene) => B.CreatePlane('plane', {}, scene),
  (scene: B.Scene) => B.CreateBox('box', {}, scene),
  (scene: B.Scene) => B.CreateSphere('sphere', { segments: 4, diameter: 1.2 }, scene),
  (scene: B.Scene) => B.CreateTorus('torus', { tessellation: 8 }, scene),
  (scene: B.Scene) => B.CreateCylinder('tube', { height: 1, tessellation: 8, cap: 0 }, scene).convertToUnIndexedMesh(),
];

/** From a file, as games have them, since one that can be updated always goes to the engine. */
function textureOf(dice: Dice, scene: B.Scene) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  canvas.getContext('2d')!.putImageData(new ImageData(Uint8ClampedArray.from(speckles(dice)), 4), 0, 0);
  return Object.assign(new B.Texture(canvas.toDataURL(), scene, true, true, B.Texture.NEAREST_SAMPLINGMODE), {
    hasAlpha: true,
  });
}

class Shrinking extends B.MaterialPluginBase {
  constructor(material: B.Material) {
    super(material, 'Shrinking', 200, {}, true, true);
  }
  override getClassName = () => 'Shrinking';
  override isCompatible() {
    return true;
  }
  override getCustomCode(stage: string) {
    return stage === 'vertex' ? { CUSTOM_VERTEX_UPDATE_POSITION: 'positionUpdated *= 0.6;' } : null;
  }
}

const standard = (scene: B.Scene, fields = {}) => Object.assign(new B.StandardMaterial('standard', scene), fields);
const pbr = (scene: B.Scene, fields = {}) =>
  Object.assign(new B.PBRMaterial('pbr', scene), { unlit: true, albedoColor: B.Color3.Black() }, fields);

const FEATURES: Record<string, (dice: Dice, scene: B.Scene, mesh: B.Mesh, place: number[]) => B.Material> = {
  plain: (dice, scene) => dice.pick([standard, pbr])(scene),
  blended: (dice, scene) => standard(scene, { alpha: dice.between(0.2, 0.9), forceDepthWrite: dice.chance(0.3) }),
  faded: (dice, scene, mesh) => Object.assign(mesh, { visibility: dice.between(0.2, 0.9) }) && standard(scene),
  holes: (dice, scene) => standard(scene, { diffuseTexture: textureOf(dice, scene) }),
  'pbr holes': (dice, scene) =>
    pbr(scene, { albedoTexture: textureOf(dice, scene), transparencyMode: dice.pick([1, 1, 3]) }),
  'opacity map': (dice, scene) => standard(scene, { opacityTexture: textureOf(dice, scene) }),
  'vertex alpha'(dice, scene, mesh) {
    mesh.setVerticesData(
      'color',
      Array.from({ length: mesh.getTotalVertices() * 4 }, () => dice.between(0, 1)),
    );
    return Object.assign(mesh, { hasVertexAlpha: true }) && standard(scene);
  },
  'blend mode': (dice, scene) =>
    standard(scene, {
      alpha: 0.6,
      alphaMode: dice.pick([1, 3, 4, 5, 7, 10]),
      emissiveColor: new B.Color3(0.3, 0.3, 0.3),
    }),
  clipped: (_, scene, _mesh, [x]) => standard(scene, { clipPlane: new B.Plane(1, 0, 0, -x) }),
  plugin(_, scene) {
    const material = standard(scene);
    return new Shrinking(material) && material;
  },
  unseen: (_, scene) => standard(scene, { disableColorWrite: true, disableDepthWrite: true }),
};

const OBJECTS: Record<string, (dice: Dice, mesh: B.Mesh) => unknown> = {
  mesh: () => undefined,
  instances(dice, mesh) {
    for (const x of [-0.9, 0.9]) {
      const copy = Object.assign(mesh.createInstance('copy'), { parent: mesh });
      copy.position.x = x;
      copy.scaling.set(dice.pick([0.6, 0.6, -0.6]), 0.6, 0.6);
    }
  },
  'thin instances': (dice, mesh) =>
    mesh.thinInstanceAdd(
      [-0.8, 0, 0.8].map((x) =>
        B.Matrix.Scaling(dice.pick([-0.6, 0.6]), 0.6, 0.6).multiply(B.Matrix.Translation(x, 0, 0)),
      ),
    ),
  morph(dice, mesh) {
    const target = new B.MorphTarget('aside', dice.between(-1, 1.5), mesh.getScene());
    target.setPositions(Array.from(mesh.getVerticesData('position')!, (n, i) => n + [1, 0.5, 0][i % 3]));
    mesh.morphTargetManager = new B.MorphTargetManager(mesh.getScene());
    mesh.morphTargetManager.addTarget(target);
  },
  skin(dice, mesh) {
    const positions = mesh.getVerticesData('position')!;
    const each = (values: (i: number) => number[]) =>
      Array.from({ length: positions.length / 3 }, (_, i) => values(i)).flat();
    mesh.setVerticesData(
      'matricesIndices',
      each((i) => [+(positions[i * 3 + 1] > 0), 0, 0, 0]),
    );
    mesh.setVerticesData(
      'matricesWeights',
      each(() => [1, 0, 0, 0]),
    );
    mesh.skeleton = new B.Skeleton('bones', 'bones', mesh.getScene());
    [0, 1].map(() => new B.Bone('bone', mesh.skeleton!))[1].position = new B.Vector3(dice.between(-1.5, 1.5), 0, 0);
  },
  levels: (dice, mesh) =>
    mesh.addLODLevel(
      dice.between(4, 16),
      dice.pick([
        null,
        Object.assign(B.CreateDisc('far', { radius: 0.3, tessellation: 8, sideOrientation: 2 }), {
          material: standard(mesh.getScene()),
        }),
      ]),
    ),
  billboard: (_, mesh) => Object.assign(mesh, { billboardMode: 7 }),
};

function addObject(dice: Dice, scene: B.Scene, flip: number): string {
  const { position, size } = dice.place();
  const [kind, feature] = [
    dice.pick(['mesh', ...Object.keys(OBJECTS)]),
    dice.pick(['plain', 'plain', 'holes', ...Object.keys(FEATURES)]),
  ];
  const mesh = dice.pick(SHAPES)(scene);
  mesh.material = FEATURES[feature](dice, scene, mesh, position);
  const side = dice.pick([
    {},
    { backFaceCulling: false },
    { cullBackFaces: false },
    { sideOrientation: dice.pick([0, 1]) },
  ]);
  Object.assign(mesh.material, side);
  mesh.rotation.set(dice.between(-1, 1), dice.between(-3, 3), dice.between(-3, 3));
  const parent = new B.TransformNode('parent', scene);
  parent.position.set(position[0], position[1], position[2] * flip);
  parent.scaling.set(size * dice.pick([1, 1, -1]), size * dice.between(0.7, 1.4), size);
  mesh.parent = parent;
  OBJECTS[kind](dice, mesh);
  return `${mesh.name} as ${kind}, ${feature}, ${JSON.stringify(side)}`;
}

function oracle(game: BabylonGame, probe: Probe, flip: number) {
  const {
    scene,
    engine,
    cameras: [camera],
  } = game;
  const [left, right, bottom, top] = windowOf(probe);
  const far = Math.min(FAR, probe.distance * 0.9);
  const [x, y] = [(right + left) / (right - left), (top + bottom) / (top - bottom)].map((n) => n * flip);
  const depth = [((far + NEAR) / (NEAR - far)) * flip, -flip, 0, 0, (2 * far * NEAR) / (NEAR - far), 0];
  // WebGPU's depth runs from 0 to 1.
  for (const z of game.webgpu ? [0, 4] : []) depth[z] = (depth[z] + depth[z + 1]) / 2;
  camera.freezeProjectionMatrix(
    B.Matrix.FromArray([2 / (right - left), 0, 0, 0, 0, 2 / (top - bottom), 0, 0, x, y, ...depth]),
  );
  camera.viewport = new B.Viewport(0, 0, ORACLE_SIZE / WIDTH, ORACLE_SIZE / HEIGHT);
  const [grey, black] = [ORACLE_GREY, 0].map((level) => {
    scene.clearColor = new B.Color4(level, level, level, 1);
    engine.beginFrame();
    scene.render();
    engine.endFrame();
    return canvasOf(game, ORACLE_SIZE, ORACLE_SIZE);
  });
  return shownThrough(probe, grey, black);
}

const stateOf = ({ materials }: B.Scene) =>
  JSON.stringify(
    materials.map((m) => [
      m.alpha,
      m.alphaMode,
      m.backFaceCulling,
      m.disableColorWrite,
      m.disableDepthWrite,
      m.sideOrientation,
    ]),
  );

/** For each seed: what was in the scene, each light by us and by the engine, and what we changed of the game's. */
export const mixes = (seeds: number[], leftHanded: boolean, onWebGPU = false) =>
  play((onWebGPU ? createBabylonWebGPUGame : createBabylonGame)({ leftHanded }), async (game) => {
    const { scene } = game;
    const flip = leftHanded ? -1 : 1;
    game.flares.addOccluder(scene);
    const results = [];
    for (const seed of seeds) {
      const dice = createDice(seed);
      const objects = Array.from({ length: 4 }, () => addObject(dice, scene, flip));
      const lights = dice.probes.map((probe) =>
        game.light({ ...sourceOf(probe), alwaysMeasure: true }, { ...AT_ONCE, intensity: 0 }),
      );
      for (const light of scene.lights) Object.assign(light, { intensity: 0, includeOnlyWithLayerMask: 0x10000000 });
      game.flaresOn = false;
      await runUntilSettled(game, 3);
      await runUntilSettled(game, 1);
      const [before, materials] = [shoot(game, false), stateOf(scene)];
      await runUntilSettled(game, 4);
      const ours = lights.map((light) => texel(game, light).raw);
      const changes = [
        difference(before, shoot(game)),
        difference(before, shoot(game, false)),
        +(stateOf(scene) !== materials),
      ];
      game.flaresOn = false;
      for (const mesh of scene.meshes) mesh.alwaysSelectAsActiveMesh = true;
      const truth = dice.probes.map((probe) => oracle(game, probe, flip));
      results.push({ seed, objects, ours, truth, changes });
      for (const light of lights) light.remove();
      for (const node of [...scene.transformNodes, ...scene.meshes]) node.dispose();
    }
    return results;
  });
