import * as ours from '@ecs-flare/renderer/three-webgpu';
import * as original from 'three/addons/objects/LensflareMesh.js';
import { bloom } from 'three/addons/tsl/display/BloomNode.js';
import * as TSL from 'three/tsl';
import * as THREE from 'three/webgpu';
import { centreOf, compare, disc, lopsidedSprite } from '../games/engine-scenes.js';
import { type GameOptions, HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, canvasOf, play, runUntilSettled, shoot, spot, texel } from '../games/probe.js';
import { createThreeWebGPUGame } from '../games/three-webgpu.js';
import { card } from '../three/rig.js';

const inGame = <Result>(forceWebGL: boolean, options: GameOptions, body: (game: any, camera: THREE.Camera) => Result) =>
  play(createThreeWebGPUGame(options, forceWebGL), (game) =>
    body(game, new THREE.PerspectiveCamera(90, WIDTH / HEIGHT)),
  );

/** A pass only renders once in each of three's own frames. */
async function shown(game: any, render: () => void) {
  for (let frame = 0; frame < 3; frame++) {
    await new Promise(requestAnimationFrame);
    render();
  }
  return canvasOf(game);
}

/** A disc of light behind a blended card, through one of three's ways to a picture. */
export const composed = (forceWebGL: boolean, way: string, placement = 'auto') =>
  inGame(forceWebGL, { context: { antialias: true }, attach: { placement } }, async (game, camera) => {
    const { renderer, scene } = game;
    const pane = card(new THREE.MeshBasicNodeMaterial({ color: 0, transparent: true, opacity: 0.5 }));
    game.light({ toLight: [0, 0, -1] }, { flare: disc(way === 'direct' ? 0.4 : 6) });
    game.flares.addOccluder(scene.add(way === 'bundle' ? new THREE.BundleGroup().add(pane) : pane));
    Object.assign(renderer, { autoClear: true, toneMapping: THREE.ReinhardToneMapping });
    scene.background = new THREE.Color(0);
    const pass = TSL.pass(scene, camera);
    if (way.startsWith('mrt')) pass.setMRT(TSL.mrt({ output: TSL.output, other: TSL.vec4(0, 0, 0, 1) }));
    const color = pass.getTextureNode(way === 'mrt, other' ? 'other' : 'output');
    if (way === 'mrt') pass.getTextureNode('other');
    const pipeline = new THREE.RenderPipeline(renderer, way === 'bloom' ? color.add(bloom(color, 1, 0, 1.5)) : color);
    const direct = new THREE.DirectRenderPipeline(renderer);
    const picture = await shown(game, () =>
      way === 'direct'
        ? direct.render(scene, camera)
        : /render|bundle/.test(way)
          ? renderer.render(scene, camera)
          : pipeline.render(),
    );
    return { centre: centreOf(picture), beside: centreOf(picture, 22) };
  });

/** A material and a post-process that show a half-hidden lamp's visibility, before it is measured and after. */
export const visibilityNode = (forceWebGL: boolean) =>
  inGame(forceWebGL, {}, async (game, camera) => {
    const { renderer, scene, flares } = game;
    const lamp = new THREE.Object3D().translateZ(20);
    const grey = () => TSL.vec4(TSL.vec3(ours.flareVisibility(flares, lamp).x), 1);
    for (let i = 0; i < 130; i++) game.light({ position: [0, 0, 9] }, AT_ONCE);
    scene.add(lamp, card(Object.assign(new THREE.MeshBasicNodeMaterial(), { colorNode: grey() })).translateX(-5));
    flares.addFlare(lamp, { intensity: 0, light: { radius: 2 } });
    game.box([5, 0, -10], [10, 10, 0.001]);
    renderer.autoClear = true;
    const inMaterial = () => {
      renderer.render(scene, camera);
      return centreOf(canvasOf(game), -36);
    };
    const unmeasured = inMaterial();
    flares.addFlare(lamp.translateZ(-40), { intensity: 0, light: { radius: 2, alwaysMeasure: true } });
    const atOnce = inMaterial();
    const pipeline = new THREE.RenderPipeline(renderer, TSL.pass(scene, camera).mul(0).add(grey()));
    return [unmeasured, atOnce, centreOf(await shown(game, () => pipeline.render()))];
  });

export const sideBySide = (forceWebGL: boolean) =>
  inGame(forceWebGL, {}, async (game) => {
    const texture = Object.assign(new THREE.CanvasTexture(lopsidedSprite(true)), { colorSpace: THREE.SRGBColorSpace });
    // Both write the picture's values as they are, and those are compared. sRGB would stretch one step near black to eight.
    game.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    const pictures = [];
    for (const { LensflareMesh, LensflareElement } of [original, ours] as any[]) {
      // The original mirrors its ghosts in y, away from the picture's centre. So the one with a ghost is level with the eye.
      const [high, level] = [9, 0].map((y) =>
        new LensflareMesh()
          .translateX(y ? 12 : -19)
          .translateY(y)
          .translateZ(-20),
      );
      high.addElement(new LensflareElement(texture, 80, 0, new THREE.Color(1, 0.8, 0.6)));
      level.addElement(new LensflareElement(texture, 50, 0.3));
      const flare = new THREE.Group().add(high, level);
      game.scene.add(flare);
      await runUntilSettled(game, 2);
      pictures.push(shoot(game));
      flare.removeFromParent();
    }
    return compare(pictures[0], pictures[1]);
  });

/** A bar with a high `renderOrder` lies over the red spot and not over the green one. */
export const bars = (forceWebGL: boolean) =>
  inGame(forceWebGL, { attach: { renderOrder: 10 }, context: { antialias: true } }, (game) => {
    game.light({ toLight: [0, 0.6, -1] }, AT_ONCE);
    game.scene.add(
      Object.assign(card(new THREE.MeshBasicNodeMaterial({ color: 0 })).translateY(6), { renderOrder: 11 }),
    );
    const picture = shoot(game);
    return [spot(picture, 0).peak, spot(picture, 1).peak];
  });

export const multisampledDepth = () =>
  inGame(false, { context: { antialias: true } }, (game) => {
    const lamp = game.light({ position: [0, 2.5, -20], radius: 4, method: ours.depthPcf() }, AT_ONCE);
    game.box([0, 6.25, -10], [10, 10, 0.001], { solid: false });
    game.frame();
    return texel(game, lamp).raw;
  });

/** The pipelines of ours that the first frame makes after `prepare`. */
export const prepared = () =>
  inGame(false, { context: { antialias: true } }, async (game, camera) => {
    game.light({ position: [0, 0, -20], radius: 4 }, AT_ONCE);
    game.box([5, 0, -10], [10, 10, 0.001]);
    await game.flares.prepare(camera);
    const device = game.webgpu.device();
    const [create, made] = [device.createRenderPipeline.bind(device), [] as string[]];
    device.createRenderPipeline = (descriptor: any) => made.push(descriptor.label) && create(descriptor);
    game.renderer.render(game.scene, camera);
    return { peak: spot(canvasOf(game), 0).peak > 100, made: made.filter((label) => label?.startsWith('ecs-flare')) };
  });

export function refusals() {
  const withoutField = new THREE.WebGPURenderer();
  Reflect.deleteProperty(withoutField, '_renderLists');
  return [{ getContext() {} }, withoutField].map((renderer) => {
    try {
      return ours.attachFlares(renderer as any, new THREE.Scene(), new THREE.Camera()) && 'no error';
    } catch (error) {
      return (error as Error).message;
    }
  });
}
