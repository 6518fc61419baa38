import { occlusionQuery } from '@ecs-flare/renderer';
import * as ours from '@ecs-flare/renderer/three';
import { createWorld, query } from 'bitecs';
import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';
import { lopsidedSprite } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, difference, pictureOf, play, runUntilSettled, shoot, spot } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';
import { basic, sheet } from './rig.js';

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
    flares.addFlare(light, AT_ONCE);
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
      () => ours.attachFlares(renderer, scene, null as any),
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
