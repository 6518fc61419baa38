import { flarePass } from '@ecs-flare/renderer/three-webgpu';
import { createFlare } from 'ecs-flare';
import { MeshletDrawingPipeline } from 'three/addons/pipelines/MeshletDrawingPipeline.js';
import { oitPass } from 'three/addons/tsl/display/OITPassNode.js';
import { outline } from 'three/addons/tsl/display/OutlineNode.js';
import { mrt, normalView, output, pass, positionLocal, renderOutput, time, vec4 } from 'three/tsl';
import * as THREE from 'three/webgpu';
import { HEIGHT, meanOf, worstChange } from './rig.js';
import { createScene, inScene, type Scene } from './three-scene.js';

function through({ renderer, shoot }: Scene, node: any) {
  const pipeline = new THREE.RenderPipeline(renderer, node);
  return shoot(() => pipeline.render());
}

/** Each gives a picture that should be the plain render's. */
const WAYS: Record<string, (made: Scene) => Promise<number[]>> = {
  'a transparent canvas': (made) => Object.assign(made.scene, { background: null }) && made.shoot(),
  'a pass that discards its samples': (made) =>
    through(made, pass(made.scene, made.camera, { storeMultisampledColorBuffer: false })),
  'a pass at half resolution': (made) => through(made, pass(made.scene, made.camera).setResolutionScale(0.5)),
  'order-independent transparency': (made) => through(made, oitPass(made.scene, made.camera)),
};

export const sameAsPlain = (way: string) =>
  inScene(createScene('WebGPU', { antialias: true }), async (made) => {
    const pane = new THREE.MeshBasicNodeMaterial({ color: 0, transparent: true, opacity: 0.8 });
    if (way.startsWith('order')) made.scene.add(new THREE.Mesh(new THREE.PlaneGeometry(30, 30), pane).translateZ(-5));
    const plain = await made.shoot();
    return { isLit: meanOf(plain) > 5, change: worstChange(plain, await WAYS[way](made)) };
  });

const NOT_THE_SCENE: Record<string, (made: Scene) => any> = {
  normals: ({ scene, camera }) =>
    Object.assign(pass(scene, camera).setMRT(mrt({ output: normalView })), { transparent: false }),
  "a second texture of the scene's pass": ({ scene, camera }) =>
    pass(scene, camera)
      .setMRT(mrt({ output, normal: normalView }))
      .getTextureNode('normal'),
  'an outline': ({ scene, camera, wall }) => vec4(outline(scene, camera, { selectedObjects: [wall] }).visibleEdge),
};

/** How far flares change a picture that shows something else than the scene's colour. */
export const withoutScene = (shown: string) =>
  inScene(createScene('WebGPU'), async (made) => {
    Object.assign(made.wall, { visible: true }).translateX(8);
    const node = NOT_THE_SCENE[shown](made);
    const withFlare = await through(made, node);
    made.flares.enabled = false;
    return worstChange(withFlare, await through(made, node));
  });

/** The picture's mean with the node before the pipeline's own output step, and before a `renderOutput`. */
export const beforeOutputStep = () =>
  inScene(createScene('WebGPU'), async ({ renderer, scene, camera, flares, shoot }) => {
    Object.assign(renderer, { toneMapping: THREE.ACESFilmicToneMapping, toneMappingExposure: 0.1 });
    const means = [];
    for (const outputColorTransform of [true, false]) {
      const node = flarePass(flares, pass(scene, camera).mul(1));
      const pipeline = new THREE.RenderPipeline(renderer, outputColorTransform ? node : renderOutput(node));
      pipeline.outputColorTransform = outputColorTransform;
      means.push(meanOf(await shoot(() => pipeline.render())));
    }
    return means;
  });

export const otherSceneAfterCompile = () =>
  inScene(createScene('WebGPU'), async ({ renderer, scene, camera, shoot }) => {
    await renderer.compileAsync(scene, camera);
    return meanOf(await shoot(() => renderer.render(new THREE.Scene(), camera), 1));
  });

/** The picture's mean without the wall and with it. */
export const meshlets = () =>
  inScene(createScene('WebGPU'), async ({ renderer, scene, camera, wall, shoot, render }) => {
    renderer.drawingPipeline = new MeshletDrawingPipeline({ occlusionCulling: false });
    const open = meanOf(await shoot());
    Object.assign(wall, { visible: true, material: new THREE.MeshBasicNodeMaterial({ color: 0 }) });
    await renderer.compileAsync(scene, camera);
    return [open, meanOf(await shoot(render, 4))];
  });

/** Whether each layer has light, when only the second eye looks past the wall. */
export const layeredEyes = () =>
  inScene(createScene('WebGPU'), async ({ renderer, scene, camera, wall, flares }) => {
    const eyes = [0, 5].map((x) => {
      const eye = Object.assign(camera.clone().translateX(x), { viewport: new THREE.Vector4(0, 0, 64, 64) });
      eye.updateMatrixWorld();
      return eye;
    });
    const both = new THREE.ArrayCamera(eyes);
    const target = new THREE.RenderTarget(64, 64, { depth: 2, useArrayDepthTexture: true } as object);
    target.texture.isArrayTexture = wall.visible = true;
    flares.setCamera(both);
    renderer.setRenderTarget(target);
    renderer.render(scene, both);
    flares.draw();
    const layers = [0, 1].map((layer) => renderer.readRenderTargetPixelsAsync(target, 0, 0, 64, 64, 0, layer));
    return (await Promise.all(layers)).map((bytes) => bytes.some((value: number, i: number) => i % 4 < 3 && value));
  });

/** How often a method is called while `work` runs, with a first argument that `counts` picks. */
function countCalls(owner: any, name: string, work: () => void, counts = (_first: any): unknown => true) {
  const real = owner[name];
  let count = 0;
  owner[name] = function (...args: unknown[]) {
    if (counts(args[0])) count++;
    return real.apply(this, args);
  };
  work();
  owner[name] = real;
  return count;
}

/** A frame's submits with some lamps behind a card that only three can draw. */
export const submits = (counts: number[]) =>
  inScene(createScene('WebGPU'), async ({ scene, flares, render, shoot }) => {
    const material = Object.assign(new THREE.MeshBasicNodeMaterial(), { positionNode: positionLocal.add(time.mul(0)) });
    const card = new THREE.Mesh(new THREE.PlaneGeometry(30, 30), material).translateZ(-10);
    flares.addOccluder(card);
    scene.add(card);
    const flare = createFlare({ version: 1, elements: [{ kind: 'glow', size: 4 / HEIGHT }] });
    const results = [];
    for (const count of counts) {
      for (let i = 0; i < count; i++) {
        const lamp = new THREE.Object3D().translateX(i / 4 - 3).translateZ(-20);
        scene.add(lamp);
        flares.addFlare(lamp, { flare });
      }
      await shoot();
      results.push(countCalls(GPUQueue.prototype, 'submit', render));
    }
    return results;
  });

/** How many submits a flare adds to a frame, when our batch has its occluder. */
export const addedSubmits = () =>
  inScene(createScene('WebGPU'), async ({ wall, flares, render, shoot }) => {
    wall.visible = true;
    await shoot();
    const withFlare = countCalls(GPUQueue.prototype, 'submit', render);
    flares.enabled = false;
    await shoot();
    return withFlare - countCalls(GPUQueue.prototype, 'submit', render);
  });

/** How many of a frame's passes resolve samples: with flares and without. */
export const resolves = (hasEffect: boolean) =>
  inScene(createScene('WebGPU', { antialias: true }), async ({ renderer, scene, camera, flares, ...made }) => {
    const pipeline = new THREE.RenderPipeline(renderer, pass(scene, camera).mul(1));
    const render = hasEffect ? () => pipeline.render() : made.render;
    const counts = [];
    for (flares.enabled of [true, false]) {
      await made.shoot(render);
      await new Promise(requestAnimationFrame);
      const isResolving = ({ colorAttachments }: any) => colorAttachments[0]?.resolveTarget;
      counts.push(countCalls(GPUCommandEncoder.prototype, 'beginRenderPass', render, isResolving));
    }
    return counts;
  });
