import { occlusionQuery } from '@ecs-flare/renderer';
import * as ours from '@ecs-flare/renderer/three';
import { createWorld, query } from 'bitecs';
import * as post from 'postprocessing';
import * as THREE from 'three';
import * as original from 'three/addons/objects/Lensflare.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { WebGPURenderer } from 'three/webgpu';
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
import { HEIGHT, WIDTH } from './games/game.js';
import { AT_ONCE, difference, pictureOf, play, read, runUntilSettled, shoot, spot } from './games/probe.js';
import { createThreeGame } from './games/three.js';

const sheet = () =>
  new THREE.BufferGeometry()
    .setAttribute('position', new THREE.Float32BufferAttribute(SHEET.positions, 3))
    .setAttribute('uv', new THREE.Float32BufferAttribute(SHEET.uvs, 2))
    .setIndex(SHEET.indices);
const basic = (options = {}) => new THREE.MeshBasicMaterial(options);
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
  'alpha-tested'() {
    const map = new THREE.CanvasTexture(halfClearCanvas());
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ map, alphaTest: 0.5 }));
    return [mesh, () => map.offset.set(0, -0.5)];
  },
  'with an alpha map'() {
    const alphaMap = Object.assign(new THREE.DataTexture(new Uint8Array([0, 255, 0, 0, 255, 0, 255, 255]), 2, 1), {
      needsUpdate: true,
    });
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ alphaMap, transparent: true }));
    return [mesh, () => Object.assign(alphaMap, { needsUpdate: true }).image.data!.fill(0)];
  },
  transparent() {
    const mesh = new THREE.Mesh(sheet().translate(-2, 0, 0), basic({ transparent: true, opacity: 0.5 }));
    return [mesh, () => Object.assign(mesh.material, { blending: THREE.AdditiveBlending })];
  },
  skinned() {
    const geometry = sheet()
      .translate(20, 0, 0)
      .setAttribute(
        'skinIndex',
        new THREE.Uint8BufferAttribute(
          [0, 1, 2, 3].flatMap(() => [0, 1, 0, 0]),
          4,
        ),
      )
      .setAttribute(
        'skinWeight',
        new THREE.Uint8BufferAttribute(
          [0, 1, 2, 3].flatMap(() => [204, 51, 0, 0]),
          4,
          true,
        ),
      );
    const bones = [new THREE.Bone(), new THREE.Bone()];
    const mesh = new THREE.SkinnedMesh(geometry, basic()).add(...bones);
    mesh.bind(new THREE.Skeleton(bones));
    bones[0].position.x = -25;
    return [mesh, () => bones[1].position.setX(-10)];
  },
  morphed() {
    const geometry = Object.assign(sheet().translate(20, 0, 0), { morphTargetsRelative: true });
    geometry.morphAttributes.position = [
      new THREE.Float32BufferAttribute(
        [0, 1, 2, 3].flatMap(() => [-40, 0, 0]),
        3,
      ),
    ];
    const mesh = new THREE.Mesh(geometry);
    mesh.morphTargetInfluences![0] = 0.5;
    return [mesh, () => mesh.morphTargetInfluences!.fill(0.55)];
  },
};

export const occluder = (name: string) =>
  play(createThreeGame({}), async (game) => {
    const measure = addProbeSun(game);
    const [object, change] = OCCLUDERS[name]();
    const group = new THREE.Group().translateZ(-10);
    game.scene.add(group);
    game.flares.addOccluder(group);
    group.add(object);
    const before = await measure();
    change();
    return [before, await measure()];
  });

export const following = () =>
  play(createThreeGame({}), async (game) => {
    const measure = addProbeSun(game);
    const mesh = new THREE.Mesh(sheet());
    const parent = new THREE.Group().translateZ(-10).add(mesh);
    game.scene.add(parent);
    const steps = [
      () => undefined,
      () => game.flares.addOccluder(parent),
      () => parent.translateX(-2),
      () => Object.assign(parent, { visible: false }),
      () => Object.assign(parent, { visible: true }),
      () => mesh.layers.set(3),
      () => mesh.layers.set(0),
      () => game.flares.removeOccluder(mesh),
      () => game.flares.addOccluder(mesh),
      () => Object.assign(mesh, { geometry: sheet().translate(2, 0, 0) }),
      () => mesh.removeFromParent(),
    ];
    return measureAfterEach(steps, measure);
  });

export const lights = () =>
  play(createThreeGame({}), async (game) => {
    const spotLight = new THREE.SpotLight(0xffffff, 900, 5, 0.5).translateZ(-20);
    const bulb = new THREE.Mesh(new THREE.SphereGeometry(2), basic({ color: 0 })).translateZ(-20);
    game.flares.addOccluder(game.scene);
    const peakOf = (object: THREE.Object3D) => {
      game.scene.add(object);
      game.flares.addFlare(object, AT_ONCE);
      const { peak } = spot(shoot(game), 0);
      object.removeFromParent();
      return peak > 150;
    };
    const toward = peakOf(spotLight);
    spotLight.target.position.set(50, 0, -20);
    spotLight.target.updateMatrixWorld();
    return {
      toward,
      away: peakOf(spotLight),
      bulb: peakOf(bulb),
      green: peakOf(new THREE.PointLight(0x00ff00).translateZ(-9)),
    };
  });

export const composed = (kind: string, intensity: number, bloom: boolean) =>
  play(createThreeGame({}), async (game) => {
    const { renderer, scene } = game;
    const camera = new THREE.PerspectiveCamera(90, WIDTH / HEIGHT);
    game.light({ toLight: [0, 0, -1] }, { flare: disc(intensity) });
    scene.background = new THREE.Color(0);
    renderer.autoClear = true;
    if (kind === 'postprocessing') {
      const composer = new post.EffectComposer(renderer, { frameBufferType: THREE.HalfFloatType, multisampling: 4 });
      const toneMapping = new post.ToneMappingEffect({ mode: post.ToneMappingMode.REINHARD });
      composer.addPass(new post.RenderPass(scene, camera));
      composer.addPass(
        new post.EffectPass(camera, ...(bloom ? [new post.BloomEffect({ luminanceThreshold: 1.5 })] : []), toneMapping),
      );
      composer.setSize(WIDTH, HEIGHT, false);
      for (let i = 0; i < 2; i++) composer.render();
    } else {
      renderer.toneMapping = THREE.ReinhardToneMapping;
      const composer = new EffectComposer(renderer);
      composer.addPass(new RenderPass(scene, camera));
      if (bloom) composer.addPass(new UnrealBloomPass(new THREE.Vector2(WIDTH, HEIGHT), 1, 0, 1.5));
      composer.addPass(new OutputPass());
      for (let i = 0; i < 2; i++) composer.render();
    }
    const picture = read(game.gl, null, WIDTH, HEIGHT);
    return { centre: centreOf(picture), beside: centreOf(picture, 22) };
  });

export const onCanvas = () =>
  play(createThreeGame({ transparent: true }), (game) => {
    game.light({ toLight: [0, 0, -1] }, { flare: disc(0.2) });
    return centreOf(shoot(game));
  });

export const sideBySide = (colorSpace: THREE.ColorSpace, pixelRatio: number, target: 'canvas' | 'rgba16f') =>
  play(createThreeGame({}), (game) => {
    const texture = Object.assign(new THREE.CanvasTexture(lopsidedSprite(true)), { colorSpace });
    game.resize(WIDTH, HEIGHT, pixelRatio);
    game.setTarget(target);
    game.frame();
    const [theirs, mine] = [original, ours].map(({ Lensflare, LensflareElement }: any) => {
      const flare = new Lensflare();
      flare.addElement(new LensflareElement(texture, 100, 0, new THREE.Color(1, 0.8, 0.6)));
      flare.addElement(new LensflareElement(texture, 64, 0.6));
      flare.addElement(new LensflareElement(texture, 40, 1, new THREE.Color(0.5, 1, 0.2)));
      flare.position.set(-12, 5, -20);
      game.scene.add(flare);
      const picture = shoot(game);
      flare.removeFromParent();
      return picture;
    });
    return compare(theirs, mine);
  });

export const unmarkedWall = () =>
  play(createThreeGame({}), (game) => {
    const flare = new ours.Lensflare().translateZ(-20);
    const element = new ours.LensflareElement(new THREE.CanvasTexture(lopsidedSprite(true)), 60);
    flare.addElement(element);
    game.scene.add(flare);
    const wall = game.box([0, 0, -10], [4, 4, 1], { solid: false });
    const added = () => difference(shoot(game), shoot(game, false));
    const hidden = added();
    wall.remove();
    const open = added();
    element.color.setScalar(0);
    return { hidden, open, black: added() };
  });

/** The same scene before any flare, and after frames with flares. Each material leans on state that three caches. */
export const nextFrame = () =>
  play(createThreeGame({ context: { stencil: true }, depth: 'reversed' }), async (game) => {
    const map = new THREE.CanvasTexture(lopsidedSprite(true));
    const materials = [
      { map },
      { map, transparent: true },
      { blending: THREE.CustomBlending, blendEquation: THREE.ReverseSubtractEquation, transparent: true, opacity: 0.3 },
    ];
    for (const [i, options] of materials.entries())
      game.scene.add(new THREE.Mesh(sheet(), basic(options)).translateX(i * 3 - 6).translateZ(i - 7));
    game.flares.addOccluder(game.scene);
    game.setEyes([{ area: [0, 0, 1, 0.9], scissor: true }]);
    const before = shoot(game, false);
    let calls = 0;
    const old = game.scene.onBeforeRender;
    game.scene.onBeforeRender = function (...args) {
      calls++;
      old.apply(this, args);
    };
    game.light({ position: [0, 0, -20], radius: 3, method: occlusionQuery() }, AT_ONCE);
    game.light({ position: [9, 9, -20] }, AT_ONCE);
    await runUntilSettled(game, 3);
    const flared = difference(before, pictureOf(game));
    map.needsUpdate = true;
    return { flared, difference: difference(before, shoot(game, false)), calls, children: game.scene.children.length };
  });

export const arrayCamera = () =>
  play(createThreeGame({}), (game) => {
    const eyes = [0, 1].map((side) => {
      const eye = new THREE.PerspectiveCamera(90, WIDTH / 2 / HEIGHT).translateX(side * 8);
      eye.viewport = new THREE.Vector4((side * WIDTH) / 2, 0, WIDTH / 2, HEIGHT);
      eye.updateMatrixWorld();
      return eye;
    });
    game.light({ position: [0, 0, -20] }, AT_ONCE);
    game.box([0, 0, -10], [2, 2, 1]);
    game.renderer.clear();
    game.renderer.render(game.scene, new THREE.ArrayCamera(eyes));
    const picture = pictureOf(game);
    return { left: spot(picture, 0, (x) => x < WIDTH / 2).peak, right: spot(picture, 0).x };
  });

export const ownWorld = () =>
  play(createThreeGame({}), (game) => {
    const world = createWorld();
    const camera = new THREE.PerspectiveCamera();
    const flares = ours.attachFlares(game.renderer, game.scene, camera, { world });
    const light = new THREE.PointLight().translateZ(-9);
    flares.addFlare(light);
    game.scene.add(light);
    game.renderer.render(game.scene, new THREE.PerspectiveCamera());
    const withOtherCamera = flares.viewOf();
    game.renderer.render(game.scene, camera);
    return {
      withOtherCamera,
      found: [...query(world, [flares.core.components.LightSource])],
      entity: flares.entityOf(light),
    };
  });

export const refusals = () =>
  play(createThreeGame({}), ({ renderer, scene, flares }) =>
    [
      () => ours.attachFlares(new WebGPURenderer() as any, scene, new THREE.Camera()),
      () => ours.attachFlares(renderer, scene, undefined as any),
      () => ours.attachFlares(renderer, scene, new THREE.Camera(), { flashlimit: true } as any),
      () => flares.addFlare(new THREE.Object3D(), { scale: -1 }),
      () => flares.addOccluder(new THREE.BoxGeometry() as any),
    ].map((act) => {
      try {
        return act() && 'no error';
      } catch (error) {
        return (error as Error).message;
      }
    }),
  );
