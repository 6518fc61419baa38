import { depthPcf } from '@ecs-flare/renderer';
import { attachFlares, type ThreeOptions } from '@ecs-flare/renderer/three';
import { createFlare, MAX_LIGHTS } from 'ecs-flare';
import * as THREE from 'three';
import { OutlineEffect } from 'three/addons/effects/OutlineEffect.js';
import { StereoEffect } from 'three/addons/effects/StereoEffect.js';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { createContext, HEIGHT, WIDTH } from '../games/game.js';
import { difference, type Picture, play, read } from '../games/probe.js';
import { basic, card } from './rig.js';

/** It has dirt, a barrel, and a sprite that follows the axis. */
const flare = createFlare({
  version: 1,
  dirt: {},
  elements: [
    { kind: 'glow', size: 3, core: 0.3 },
    { kind: 'polygon', position: 1.6, size: 0.4, edgeCutoff: 0.6 },
    { kind: 'streak', position: 0.5, alignToAxis: true },
  ],
});

/** A sun up and to the left. */
function createStage(options: ThreeOptions = {}) {
  const { canvas, gl } = createContext({});
  const renderer = new THREE.WebGLRenderer({ canvas, context: gl });
  const camera = new THREE.PerspectiveCamera(60, WIDTH / HEIGHT, 0.5, 200);
  const sun = Object.assign(new THREE.DirectionalLight(), { name: 'the sun' });
  sun.position.set(-0.3, 0.2, -1);
  const scene = new THREE.Scene().add(sun);
  const errors: string[] = [];
  let seconds = 0;
  const flares = attachFlares(renderer, scene, camera, {
    clock: () => ++seconds,
    onError: ({ message }) => errors.push(message),
    ...options,
  });
  flares.addFlare(sun, { flare, light: { angularDiameterDeg: 4 } });
  const render = () => renderer.render(scene, camera);
  function shoot(frame = render) {
    for (let i = 0; i < 3; i++) frame();
    return read(gl, null, canvas.width, canvas.height);
  }
  return { gl, renderer, scene, camera, sun, flares, errors, render, shoot };
}

type Stage = ReturnType<typeof createStage>;
const lightOf = ({ data }: Picture) => Array.from(data).reduce((sum, value, i) => sum + (i % 4 < 3 ? value : 0), 0);
const black = (fields = {}) => card(basic({ color: 0, ...fields }));

/** Each returns a frame that renders in an odd way, and must give the picture that one plain render gives now. */
const WAYS: Record<string, (stage: Stage) => () => void> = {
  'a custom sort'({ renderer, scene, render }) {
    scene.add(black({ transparent: true, opacity: 0.9 }));
    return () => {
      renderer.setTransparentSort((a, b) => b.z - a.z);
      render();
    };
  },
  'no sort'({ renderer, scene, render }) {
    scene.add(black({ transparent: true, opacity: 0.9 }));
    return () => Object.assign(renderer, { sortObjects: false }) && render();
  },
  'a mirror'({ scene, flares, render }) {
    scene.add(
      new Reflector(new THREE.PlaneGeometry(4, 4), { textureWidth: 64, textureHeight: 64 })
        .translateZ(-9)
        .translateX(3)
        .rotateY(-1.45),
    );
    return () => {
      flares.setCamera();
      render();
    };
  },
  'a weapon on a second layer, with a wall over half the sun'({ renderer, scene, camera, sun, flares, render }) {
    const weapon = black().translateX(4).translateY(-4).translateZ(1);
    weapon.layers.set(1);
    for (const { layers } of [sun, camera]) layers.enableAll();
    flares.addOccluder(scene.add(weapon, black().translateX(-7)));
    return () => {
      renderer.autoClear = false;
      renderer.clear();
      for (const layer of [0, 1]) {
        camera.layers.set(layer);
        renderer.clearDepth();
        render();
      }
    };
  },
  'a weapon that is shown in turn with the world'({ renderer, scene, flares, render }) {
    const [wall, weapon] = [black().translateX(-7), black().translateX(4).translateY(-4).translateZ(1)];
    flares.addOccluder(scene.add(weapon, wall));
    return () => {
      renderer.autoClear = false;
      renderer.clear();
      for (const isWorld of [true, false]) {
        [wall.visible, weapon.visible] = [isWorld, !isWorld];
        renderer.clearDepth();
        render();
      }
    };
  },
  'a weapon with a camera of its own'({ renderer, scene, camera, sun, flares, render }) {
    const [weapon, close] = [black().translateX(4).translateY(-4).translateZ(1), camera.clone()];
    weapon.layers.set(1);
    close.layers.set(1);
    for (const { layers } of [sun, camera]) layers.enableAll();
    flares.addOccluder(scene.add(weapon, black().translateX(-7)));
    return () => {
      flares.setCamera();
      camera.layers.set(0);
      renderer.autoClear = true;
      render();
      renderer.autoClear = false;
      renderer.clearDepth();
      renderer.render(scene, close);
    };
  },
  outlines({ renderer, scene, camera }) {
    // By itself it leaves clearing to the browser, which does none between these frames.
    const effect = Object.assign(new OutlineEffect(renderer), { autoClear: true });
    scene.add(black().translateX(8));
    return () => effect.render(scene, camera);
  },
  'selective bloom, whose black pass is left out'({ renderer, scene, flares, render }) {
    const glass = black({ transparent: true, opacity: 0.5 });
    const [material, dark, target] = [glass.material, basic({ color: 0 }), new THREE.WebGLRenderTarget(WIDTH, HEIGHT)];
    flares.addOccluder(scene.add(glass));
    return () => {
      for (const isBloom of [true, false]) {
        glass.material = isBloom ? dark : material;
        flares.enabled = !isBloom;
        renderer.setRenderTarget(isBloom ? target : null);
        render();
      }
    };
  },
};

export const sameAsOneRender = (name: string) =>
  play(createStage(), (stage) => {
    const frame = WAYS[name](stage);
    const plain = stage.shoot();
    return { light: lightOf(plain), difference: difference(plain, stage.shoot(frame)), errors: stage.errors };
  });

/** How far the four tiles of a picture are from the whole. */
export const tiles = (isOrthographic: boolean) =>
  play(createStage({ reducedResolution: false }), ({ gl, renderer, scene, camera: perspective, sun, flares }) => {
    const camera = isOrthographic ? new THREE.OrthographicCamera(-16, 16, 9, -9, 0.5, 200) : perspective;
    const lamp = new THREE.Object3D().translateX(-7).translateY(4).translateZ(-20);
    flares.setCamera(camera);
    flares.removeFlare(sun);
    flares.addFlare(lamp, { flare });
    renderer.render(scene.add(lamp), camera);
    const whole = read(gl, null, WIDTH, HEIGHT);
    const [width, height] = [WIDTH / 2, HEIGHT / 2];
    for (let i = 0; i < 4; i++) {
      camera.setViewOffset(WIDTH, HEIGHT, (i & 1) * width, (i >> 1) * height, width, height);
      renderer.setViewport((i & 1) * width, height - (i >> 1) * height, width, height);
      renderer.autoClear = !i;
      renderer.render(scene, camera);
    }
    return { light: lightOf(whole), difference: difference(whole, read(gl, null, WIDTH, HEIGHT)) };
  });

/** The light on an opaque and on a blended bar, with the flares over them and under them. */
export const bars = (renderOrder?: number) =>
  play(createStage({ renderOrder }), ({ scene, shoot }) => {
    for (const transparent of [false, true]) {
      const bar = black({ transparent, depthTest: false }).translateY(transparent ? 8 : -8);
      bar.scale.x = 9;
      scene.add(Object.assign(bar, { renderOrder: 100 }));
    }
    const { data } = shoot();
    const rowAt = (y: number) =>
      lightOf({ data: Array.from(data).slice(y * WIDTH * 4, (y + 1) * WIDTH * 4), width: WIDTH, height: 1 });
    return [5, HEIGHT / 2, HEIGHT - 5].map(rowAt);
  });

const FAULTS: Record<string, (stage: Stage) => unknown> = {
  'no depth texture': ({ flares, sun }) => flares.addFlare(sun, { flare, light: { method: depthPcf() } }),
  'a malformed mesh'({ scene, flares }) {
    const mesh = Object.assign(black(), { name: 'rock' });
    mesh.geometry.computeBoundingSphere();
    mesh.geometry.computeBoundingBox();
    mesh.geometry.attributes.position.array[0] = Number.NaN;
    flares.addOccluder(scene.add(mesh));
  },
  'too many lights'({ scene, flares }) {
    for (let i = 0; i < MAX_LIGHTS; i++) {
      const lamp = Object.assign(new THREE.Object3D().translateZ(9), { name: 'lamp' });
      flares.addFlare(lamp, { flare });
      scene.add(lamp);
    }
  },
  'a callback that throws'({ flares }) {
    flares.setCamera(() => {
      throw new Error('no such camera');
    });
  },
};

/** What is reported over three renders, and whether the scene is as it was. A second sun must flare all the same. */
export const fault = (name: string) =>
  play(createStage(), (stage) => {
    const second = new THREE.DirectionalLight().translateX(0.6).translateY(-1.3).translateZ(-1);
    stage.scene.add(second);
    stage.flares.addFlare(second, { flare });
    FAULTS[name](stage);
    const children = stage.scene.children.length;
    const isLit = lightOf(stage.shoot()) > 0;
    return { errors: stage.errors, isLit, added: stage.scene.children.length - children };
  });

export const stereo = () =>
  play(createStage(), ({ renderer, scene, camera, flares, errors, shoot }) => {
    const effect = new StereoEffect(renderer);
    const frame = () => effect.render(scene, camera);
    const unchosen = lightOf(shoot(frame)) + lightOf(shoot(frame));
    flares.setCamera();
    return { unchosen, errors, picked: lightOf(shoot(frame)) };
  });
