import * as B from '@babylonjs/core';
import { flarePass } from '@ecs-flare/renderer/three-webgpu';
import { ColorManagement, type WebGLRenderer } from 'three';
import { DisplayP3ColorSpace, DisplayP3ColorSpaceImpl } from 'three/addons/math/ColorSpaces.js';
import { pass, renderOutput } from 'three/tsl';
import { RenderPipeline } from 'three/webgpu';
import { AT_ONCE, difference, runUntilSettled, shoot, texel } from '../games/probe.js';
import { inGame, LAMP } from '../games/rig.js';
import { meanOf } from '../render-paths/rig.js';
import { createScene, inScene, type RendererKind } from '../render-paths/three-scene.js';
import { flareOf, logCalls, replace } from './rig.js';

ColorManagement.define({ [DisplayP3ColorSpace]: DisplayP3ColorSpaceImpl });

/** The light of a flare on a Display P3 canvas, over that on an sRGB one. */
export const lightOnP3 = (kind: RendererKind) =>
  inScene(createScene(kind), async ({ renderer, shoot }) => {
    const plain = meanOf(await shoot());
    (renderer as WebGLRenderer).outputColorSpace = DisplayP3ColorSpace;
    return meanOf(await shoot()) / plain;
  });

/** The pipelines of ours that the first frame makes after `prepare`: with the TSL node, or on an HDR canvas. */
export const madeAfterPrepare = (way: 'linear node' | 'encoded node' | 'float canvas', parameters: object) =>
  inScene(createScene('WebGPU', parameters), async ({ renderer, scene, camera, flares, render, shoot }) => {
    const input = way === 'linear node' ? pass(scene, camera) : renderOutput(pass(scene, camera));
    const pipeline = way.endsWith('node') && new RenderPipeline(renderer, flarePass(flares, input));
    if (pipeline) pipeline.outputColorTransform = way === 'linear node';
    await flares.prepare();
    const made: string[] = [];
    replace(renderer.backend.device, 'createRenderPipeline', (create, what) => made.push(what.label) && create(what));
    const isLit = meanOf(await shoot(pipeline ? () => pipeline.render() : render)) > 5;
    return { isLit, made: made.filter((label) => label?.startsWith('ecs-flare')) };
  });

/** With a GUI's layer over a multisampled post-process: how often a frame resolves, and returns to a target. */
export function returnsUnderGui() {
  const log: any[][] = [];
  return inGame('babylon', { context: { antialias: true }, prepare: (gl) => logCalls(gl, log) }, async (game: any) => {
    const { scene, cameras, gl } = game;
    game.light(LAMP, AT_ONCE);
    await game.ready();
    new B.PassPostProcess('copy', 1, cameras[0]).samples = 4;
    new B.Layer('gui', null, scene, false).texture = B.RawTexture.CreateRGBATexture(new Uint8Array(4), 1, 1, scene);
    await runUntilSettled(game, 8);
    log.length = 0;
    game.frame();
    const drawnInto: unknown[] = [];
    let bound = null;
    for (const [name, point, framebuffer] of log) {
      if (name === 'bindFramebuffer' && point !== gl.READ_FRAMEBUFFER) bound = framebuffer;
      if (/^draw(Arrays|Elements)/.test(name) && drawnInto.at(-1) !== bound) drawnInto.push(bound);
    }
    return {
      hasUi: !!game.viewOf(0).frame.uiTexture,
      resolves: log.filter(([name]) => name === 'blitFramebuffer').length,
      returns: drawnInto.length - new Set(drawnInto).size,
    };
  });
}

/** A lamp half behind a wall that Babylon draws, while that times its passes and reads each at once, as version 9.0 does. */
export const whileTimed = () =>
  inGame(
    'babylon on WebGPU',
    { engine: { deviceDescriptor: { requiredFeatures: ['timestamp-query'] } } },
    async (game: any) => {
      game.engine.enableGPUTimingMeasurements = true;
      replace(game.engine._timestampQuery._measureDuration, 'stopPass', (stop, index) => stop(index));
      const lamp = game.light(LAMP, AT_ONCE);
      game.box([10, 2.5, -10], [10, 10, 0.001], { byEngine: true });
      await runUntilSettled(game);
      return texel(game, lamp).raw;
    },
  );

/** The most that a faint flare adds on Babylon's HDR canvas, of 255: under a black sky, and under a grey one. */
export const addedOnHdr = () =>
  inGame('babylon on WebGPU', { engine: { swapChainFormat: 'rgba16float' } }, async (game: any) => {
    game.light(LAMP, { ...AT_ONCE, flare: flareOf({ kind: 'circle', intensity: 0.05, blend: 'screen' }) });
    await runUntilSettled(game, 2);
    return [0, 0.5].map((sky) => {
      game.scene.clearColor.set(sky, sky, sky, 1);
      return difference(shoot(game), shoot(game, false));
    });
  });

/** The `eyeOffset` of each view in a side-by-side rig of Babylon's. */
export const offsetsInRig = () =>
  inGame('babylon', {}, async (game: any) => {
    game.light({ position: [0.1, 0.15, -0.6], radius: 0.01 }, AT_ONCE);
    await game.ready();
    game.cameras[0].setCameraRigMode(B.Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, { interaxialDistance: 0.064 });
    await runUntilSettled(game, 2);
    return game.cameras[0].rigCameras.map((eye: B.Camera) => game.flares.viewOf(eye).frame.eyeOffset);
  });
