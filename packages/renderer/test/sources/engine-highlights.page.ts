import * as B from '@babylonjs/core';
import { highlights } from '@ecs-flare/renderer';
import { attachFlares, FlarePass } from '@ecs-flare/renderer/three';
import * as onWebGPU from '@ecs-flare/renderer/three-webgpu';
import { createFlare } from 'ecs-flare';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { WebGPURenderer } from 'three/webgpu';
import { createCanvas } from '../games/game.js';
import { GREEN_SPOT, pause, read, SPOTS, shoot, spot } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';
import { replace } from '../gpus/rig.js';

/** Opposite its spot, and so bright that it would be found in turn. */
const GHOST = createFlare({
  version: 1,
  elements: [{ ...GREEN_SPOT, size: [0.06, 0.06], intensity: 40, lightColor: 0 }],
});

/** Adds a ball of 100 times white where `LAMP` would be, and a picture that can hold it. Returns what sets the exposure. */
function addGlint(game: any, isFloat: boolean): (exposure: number) => void {
  const { scene, renderer } = game;
  if (game.engine) {
    const ball = B.CreateSphere('glint', { diameter: 1.6 }, scene);
    ball.position.fromArray(LAMP.position);
    ball.material = Object.assign(new B.PBRMaterial('glint', scene), {
      emissiveColor: B.Color3.White(),
      emissiveIntensity: 100,
    });
    game.ready();
    if (isFloat) new B.DefaultRenderingPipeline('hdr', true, scene, game.cameras).samples = 4;
    return (exposure) => Object.assign(scene.imageProcessingConfiguration, { exposure });
  }
  const ball = new THREE.Mesh(new THREE.SphereGeometry(0.8), new THREE.MeshBasicMaterial());
  ball.material.color.setScalar(100);
  ball.position.fromArray(LAMP.position);
  scene.add(ball);
  renderer.toneMapping = THREE.LinearToneMapping;
  if (isFloat && !renderer.isWebGPURenderer) {
    shoot(game, false);
    const composer = new EffectComposer(renderer);
    composer.addPass(new RenderPass(scene, game.cameras[0]));
    composer.addPass(new OutputPass());
    const { frame } = game;
    game.frame = (seconds: number) => {
      game.setEyes([]);
      frame(seconds);
      composer.render();
      if (game.flares.placement === 'manual') game.flares.draw(game.cameras[0]);
    };
  }
  return (toneMappingExposure) => Object.assign(renderer, { toneMappingExposure });
}

export const glint = (host: Host, placement: string) =>
  inGame(host, { highlights: { flare: GHOST }, attach: { placement } }, async (game) => {
    const setExposure = addGlint(game, true);
    await ready(game);
    await (game as any).flares.prepare((game as any).cameras[0]);
    await ready(game);
    const { x, y } = spot(shoot(game, true, 1), 1, (x) => x < 128);
    const ofGhost = spot(shoot(game, true, 1), 1, (x) => x > 128).sum;
    setExposure(0.03);
    await ready(game);
    return { x, y, ofGhost, underExposed: spot(shoot(game, true, 1), 1).sum };
  });

export async function inBytes(host: Host) {
  const errors: string[] = [];
  const onError = ({ message }: Error) => errors.push(message);
  await inGame(host, { highlights: {}, attach: { onError } }, async (game) => {
    addGlint(game, false);
    await ready(game);
    game.frame();
  });
  return errors;
}

/** Counts, from now on, what a context does that a tiled GPU or a first frame pays for. */
function countCalls(gl: WebGL2RenderingContext) {
  const counts = { passesOnSamples: 0, blits: 0, uploads: 0, links: 0, firstDraws: 0 };
  const drawn = new Set();
  let wasOnSamples = false;
  const note = (name: string, count: () => unknown) =>
    replace(gl, name, (original, ...args) => {
      count();
      return original(...args);
    });
  note('blitFramebuffer', () => counts.blits++);
  note('texSubImage2D', () => counts.uploads++);
  note('linkProgram', () => counts.links++);
  for (const name of ['drawArrays', 'drawElements']) {
    note(name, () => {
      const [isOnSamples, program] = [gl.getParameter(gl.SAMPLES) > 1, gl.getParameter(gl.CURRENT_PROGRAM)];
      if (isOnSamples && !wasOnSamples) counts.passesOnSamples++;
      if (!drawn.has(program)) counts.firstDraws++;
      wasOnSamples = isOnSamples;
      drawn.add(program);
    });
  }
  return (work: () => void) => {
    Object.assign(counts, { passesOnSamples: 0, blits: 0, uploads: 0, links: 0, firstDraws: 0 });
    work();
    return { ...counts };
  };
}

/** A bead of 300 times white, which a camera at the origin sees at 16, 32 in a picture of 64 by 64. */
function createBead() {
  const material = new THREE.MeshBasicMaterial({ color: new THREE.Color(300, 300, 300) });
  const bead = new THREE.Mesh(new THREE.SphereGeometry(0.1), material).translateX(-1.17).translateZ(-5);
  return Object.assign(new THREE.Scene().add(bead), { background: new THREE.Color(0x202020) });
}

/** The calls of the first frame after `prepare` and of a settled one, and where the bead's ghost is. */
export async function threeFrames(path: 'own buffer' | 'no tone mapping' | 'composer') {
  const canvas = createCanvas(64, 64);
  const gl = canvas.getContext('webgl2', { antialias: false })!;
  const ownBuffer = path === 'composer' ? {} : { outputBufferType: THREE.HalfFloatType, antialias: true };
  const renderer = new THREE.WebGLRenderer({ canvas, context: gl, ...ownBuffer });
  const toneMapping = path === 'no tone mapping' ? THREE.NoToneMapping : THREE.LinearToneMapping;
  const [scene, camera, sun] = [createBead(), new THREE.PerspectiveCamera(), new THREE.DirectionalLight()];
  const composer = new EffectComposer(
    renderer,
    new THREE.WebGLRenderTarget(64, 64, { type: THREE.HalfFloatType, samples: 4 }),
  );
  const frame = () => (path === 'composer' ? composer.render() : renderer.render(scene, camera));
  const during = countCalls(gl);
  renderer.toneMapping = toneMapping;
  sun.position.set(0, 0.3, -1);
  const flares = attachFlares(renderer, scene.add(sun), camera, {
    plugins: [highlights({ flare: GHOST })],
    clock: () => 0,
  });
  for (const pass of [new RenderPass(scene, camera), new OutputPass(), new FlarePass(flares)]) composer.addPass(pass);
  flares.enabled = false;
  frame();
  const unflared = read(gl, null, 64, 64).data.slice(0, 3);
  flares.enabled = true;
  flares.addFlare(sun, {
    flare: createFlare({ version: 1, elements: [{ kind: 'circle', size: 0.1, tint: [1, 0, 0] }] }),
  });
  await flares.prepare();
  const { links, firstDraws } = during(frame);
  for (let i = 0; i < 3; i++) await pause().then(frame);
  await pause();
  const { passesOnSamples, blits, uploads } = during(frame);
  const picture = read(gl, null, 64, 64);
  const keepsLook = renderer.toneMapping === toneMapping && unflared.every((byte, i) => byte === picture.data[i]);
  flares.dispose();
  renderer.dispose();
  return { links, firstDraws, passesOnSamples, blits, uploads, keepsLook, ghostX: spot(picture, 1, (x) => x > 32).x };
}

/** The blits of a frame through a multisampled pipeline, with flares and without. */
export const babylonBlits = () =>
  inGame('babylon', { highlights: {} }, async (game) => {
    addGlint(game, true);
    await ready(game);
    const during = countCalls(game.gl);
    const withFlares = during(() => game.frame()).blits;
    game.flaresOn = false;
    return [withFlares, during(() => game.frame()).blits];
  });

/** Two eyes draw into the layers of one target, and only the second sees the bead. Returns the red beside it in each. */
export async function layeredEyes() {
  const renderer = await new WebGPURenderer().init();
  const eyes = [10, 0].map((x) => {
    const eye = Object.assign(new THREE.PerspectiveCamera(), { viewport: new THREE.Vector4(0, 0, 64, 64) });
    eye.translateX(x).updateMatrixWorld();
    return eye;
  });
  const [scene, camera] = [createBead(), new THREE.ArrayCamera(eyes)];
  const layers = { depth: 2, useArrayDepthTexture: true };
  const target = new THREE.RenderTarget(64, 64, { type: THREE.HalfFloatType, ...layers });
  const flares = onWebGPU.attachFlares(renderer, scene, camera, { plugins: [onWebGPU.highlights({ flare: SPOTS })] });
  target.texture.isArrayTexture = true;
  renderer.setRenderTarget(target);
  renderer.render(scene, camera);
  flares.draw();
  const halves = await Promise.all(
    [0, 1].map((layer) => renderer.readRenderTargetPixelsAsync(target, 16, 35, 1, 1, 0, layer)),
  );
  flares.dispose();
  renderer.dispose();
  return halves.map(([red]) => THREE.DataUtils.fromHalfFloat(red) > 0.1);
}
