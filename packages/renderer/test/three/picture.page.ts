import * as post from 'postprocessing';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { centreOf, disc } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, difference, play, read, shoot, spot } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';
import { basic } from './rig.js';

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
  play(createThreeGame({ attach: { placement: 'scene' } }), async (game) => {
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

/** How far the flare of three's `SunLight` is from that of a `DirectionalLight`, for an eye away from the origin. */
export const sunLight = () =>
  play(createThreeGame({}), async (game: any) => {
    const { SunLight } = await import('three/addons/lights/SunLight.js');
    game.setEyes([{ position: [0, 0, -50] }]);
    const [directional, addon] = [THREE.DirectionalLight, SunLight].map((Kind) => {
      const light = new Kind();
      light.position.set(0.2, 0.2, -1);
      game.scene.add(light);
      game.flares.addFlare(light, AT_ONCE);
      const picture = shoot(game);
      light.removeFromParent();
      return picture;
    });
    return { peak: spot(addon, 0).peak, difference: difference(directional, addon) };
  });
