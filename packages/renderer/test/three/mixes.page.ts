import * as THREE from 'three';
import { FAR, NEAR } from '../games/game.js';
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
import { AT_ONCE, difference, play, read, runUntilSettled, shoot, texel } from '../games/probe.js';
import { createThreeGame, type ThreeGame } from '../games/three.js';

const GEOMETRIES = [
  () => new THREE.PlaneGeometry(1, 1, 2, 2),
  () => new THREE.BoxGeometry(),
  () => new THREE.SphereGeometry(0.6, 10, 6),
  () => new THREE.TorusGeometry(0.5, 0.25, 6, 10),
  () => new THREE.CylinderGeometry(0.5, 0.3, 1, 8, 1, true).toNonIndexed(),
];

const textureOf = (dice: Dice) => Object.assign(new THREE.DataTexture(speckles(dice), 4, 4), { needsUpdate: true });

const FEATURES: Record<string, (dice: Dice, place: number[]) => object> = {
  plain: () => ({}),
  blended: (dice) => ({ transparent: true, opacity: dice.between(0.2, 0.9), depthWrite: dice.chance(0.5) }),
  holes: (dice) => ({ [dice.pick(['map', 'alphaMap'])]: textureOf(dice), alphaTest: 0.5 }),
  'blended holes': (dice) => ({ map: textureOf(dice), alphaTest: 0.1, transparent: true, opacity: 0.8 }),
  'two maps': (dice) => ({ map: textureOf(dice), alphaMap: textureOf(dice), alphaTest: 0.4, opacity: 0.9 }),
  'vertex alpha': () => ({ vertexColors: true, transparent: true }),
  additive: () => ({ blending: THREE.AdditiveBlending, transparent: true, depthWrite: false, color: 0x101010 }),
  multiplying: () => ({
    blending: THREE.MultiplyBlending,
    transparent: true,
    premultipliedAlpha: true,
    color: 0xc0c0c0,
  }),
  custom: (dice) => ({
    blending: THREE.CustomBlending,
    transparent: true,
    opacity: 0.4,
    blendSrc: dice.pick([THREE.ZeroFactor, THREE.DstColorFactor]),
    blendDst: dice.pick([THREE.SrcAlphaFactor, THREE.OneMinusSrcAlphaFactor]),
  }),
  clipped: (dice, [x]) => ({
    clippingPlanes: [
      new THREE.Plane(new THREE.Vector3(dice.pick([-1, 1]), 0, 0), 0).translate(new THREE.Vector3(x, 0, 0)),
    ],
  }),
  displaced: (dice) => ({ displacementMap: textureOf(dice), displacementScale: 0.8 }),
  patched: () => ({
    onBeforeCompile(shader: { vertexShader: string }) {
      shader.vertexShader = shader.vertexShader.replace(
        '#include <begin_vertex>',
        '#include <begin_vertex>\ntransformed *= 0.6;',
      );
    },
  }),
  unseen: () => ({ colorWrite: false, depthWrite: false }),
};

const OBJECTS: Record<
  string,
  (dice: Dice, geometry: THREE.BufferGeometry, material: THREE.Material) => THREE.Object3D
> = {
  mesh: (_, geometry, material) => new THREE.Mesh(geometry, material),
  'two materials'(_, geometry, material) {
    const half = Math.floor((geometry.index ?? geometry.attributes.position).count / 6) * 3;
    geometry.clearGroups();
    for (const i of [0, 1]) geometry.addGroup(i * half, half, i);
    return new THREE.Mesh(geometry, [material, new THREE.MeshBasicMaterial({ color: 0 })]);
  },
  instances(dice, geometry, material) {
    const mesh = new THREE.InstancedMesh(geometry, material, 3);
    for (let i = 0; i < 3; i++) {
      mesh.setMatrixAt(
        i,
        new THREE.Matrix4()
          .makeScale(dice.pick([-0.6, 0.6]), 0.6, 0.6)
          .setPosition(i * 0.8 - 0.8, dice.between(-0.4, 0.4), 0),
      );
    }
    return mesh;
  },
  morph(dice, geometry, material) {
    geometry.morphAttributes.position = [geometry.clone().translate(1, 0.5, 0).attributes.position];
    return Object.assign(new THREE.Mesh(geometry, material), { morphTargetInfluences: [dice.between(-1, 1.5)] });
  },
  skin(dice, geometry, material) {
    const { position } = geometry.attributes;
    const each = (values: (i: number) => number[]) =>
      Array.from({ length: position.count }, (_, i) => values(i)).flat();
    geometry.setAttribute(
      'skinIndex',
      new THREE.Uint16BufferAttribute(
        each((i) => [+(position.getY(i) > 0), 0, 0, 0]),
        4,
      ),
    );
    geometry.setAttribute(
      'skinWeight',
      new THREE.Float32BufferAttribute(
        each(() => [1, 0, 0, 0]),
        4,
      ),
    );
    const bones = [new THREE.Bone(), new THREE.Bone()];
    const mesh = new THREE.SkinnedMesh(geometry, material).add(...bones);
    mesh.bind(new THREE.Skeleton(bones));
    bones[1].translateX(dice.between(-1.5, 1.5)).rotateZ(dice.between(-1, 1));
    return mesh;
  },
  levels: (dice, geometry, material) =>
    new THREE.LOD()
      .addLevel(new THREE.Mesh(geometry, material), 0)
      .addLevel(new THREE.Mesh(new THREE.CircleGeometry(0.3), material), dice.between(4, 16)),
  sprite: (dice) =>
    new THREE.Sprite(
      new THREE.SpriteMaterial({ color: 0, opacity: dice.pick([0.5, 1]), rotation: dice.between(0, 1) }),
    ),
};

function addObject(dice: Dice, scene: THREE.Object3D): string {
  const { position, size } = dice.place();
  const [kind, feature] = [
    dice.pick(['mesh', 'mesh', ...Object.keys(OBJECTS)]),
    dice.pick(['plain', 'plain', 'holes', ...Object.keys(FEATURES)]),
  ];
  const Material = feature === 'displaced' ? THREE.MeshLambertMaterial : THREE.MeshBasicMaterial;
  const side = dice.pick([THREE.FrontSide, THREE.BackSide, THREE.DoubleSide]);
  const material = Object.assign(new Material({ color: 0x202020, side }), FEATURES[feature](dice, position));
  material.color = new THREE.Color(material.color);
  const geometry = dice.pick(GEOMETRIES)();
  const colors = Array.from({ length: geometry.attributes.position.count * 4 }, (_, i) =>
    i % 4 < 3 ? 1 : dice.between(0, 1),
  );
  const object = OBJECTS[kind](
    dice,
    geometry.setAttribute('color', new THREE.Float32BufferAttribute(colors, 4)),
    material,
  );
  object.rotation.set(dice.between(-1, 1), dice.between(-3, 3), dice.between(-3, 3));
  // A turned child of a stretched parent is sheared.
  const parent = new THREE.Group().add(object);
  parent.position.fromArray(position);
  parent.scale.set(size * dice.pick([1, 1, -1]), size * dice.between(0.7, 1.4), size);
  scene.add(parent);
  return `${kind}, ${feature}, side ${side}`;
}

function oracle({ renderer, scene, gl }: ThreeGame, probe: Probe) {
  const camera = new THREE.PerspectiveCamera();
  const [left, right, bottom, top] = windowOf(probe).map((edge) => edge * NEAR);
  camera.projectionMatrix.makePerspective(left, right, top, bottom, NEAR, Math.min(FAR, probe.distance * 0.9));
  renderer.setViewport(0, 0, ORACLE_SIZE, ORACLE_SIZE);
  const [grey, black] = [ORACLE_GREY, 0].map((level) => {
    renderer.state.buffers.color.setClear(level, level, level, 1, false);
    renderer.clear();
    renderer.render(scene, camera);
    return read(gl, null, ORACLE_SIZE, ORACLE_SIZE);
  });
  return shownThrough(probe, grey, black);
}

const stateOf = (scene: THREE.Object3D) => {
  const materials: unknown[] = [];
  scene.traverse((object) =>
    materials.push(
      [(object as THREE.Mesh).material ?? []].flat().map((material) => ({ ...material, version: 0, _listeners: 0 })),
    ),
  );
  return JSON.stringify(materials, (_, value) => (value?.isTexture ? value.uuid : value));
};

/** For each seed: what was in the scene, each light by us and by the engine, and what we changed of the game's. */
export const mixes = (seeds: number[]) =>
  play(createThreeGame({}), async (game) => {
    game.renderer.localClippingEnabled = true;
    game.flares.addOccluder(game.scene);
    const results = [];
    for (const seed of seeds) {
      const dice = createDice(seed);
      const group = new THREE.Group();
      game.scene.add(group);
      const objects = Array.from({ length: 4 }, () => addObject(dice, group));
      const lights = dice.probes.map((probe) =>
        game.light({ ...sourceOf(probe), alwaysMeasure: true }, { ...AT_ONCE, intensity: 0 }),
      );
      const [before, materials] = [shoot(game, false), stateOf(group)];
      await runUntilSettled(game, 4);
      const ours = lights.map((light) => texel(game, light).raw);
      const changes = [
        difference(before, shoot(game)),
        difference(before, shoot(game, false)),
        +(stateOf(group) !== materials),
      ];
      game.flaresOn = false;
      group.traverse((object) => Object.assign(object, { frustumCulled: false }));
      const truth = dice.probes.map((probe) => oracle(game, probe));
      game.renderer.setClearColor(0x1a1a1a, 1);
      results.push({ seed, objects, ours, truth, changes });
      for (const light of lights) light.remove();
      group.removeFromParent();
    }
    return results;
  });
