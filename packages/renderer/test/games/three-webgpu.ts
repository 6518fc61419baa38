import { attachFlares } from '@ecs-flare/renderer/three-webgpu';
import { QuadMesh, RenderTarget, WebGPURenderer } from 'three/webgpu';
import { createCanvas, createContext, type GameOptions } from './game.js';
import { createThreeGameOn } from './three.js';

/** The three.js game under `WebGPURenderer`, on WebGPU or on its fallback. It attaches before `init`. */
export async function createThreeWebGPUGame(options: GameOptions, forceWebGL = false) {
  const { context = {}, depth } = options;
  // It has no output but a premultiplied one.
  const { canvas, gl } = forceWebGL
    ? createContext({ ...options, context: { ...context, antialias: false, premultipliedAlpha: true } })
    : { canvas: createCanvas(), gl: undefined };
  // All of a page's renderers share this camera, and one with reversed depth leaves it so.
  Object.assign(new QuadMesh().camera, { _reversedDepth: false }).updateProjectionMatrix();
  const renderer: any = new WebGPURenderer({
    canvas,
    context: gl,
    forceWebGL,
    antialias: context.antialias,
    stencil: context.stencil,
    reversedDepthBuffer: depth === 'reversed',
    logarithmicDepthBuffer: depth === 'logarithmic',
  });
  const textureOf = (texture: object) => renderer.backend.get(texture)[gl ? 'textureGPU' : 'texture'];
  const device = () => renderer.backend.device;
  // three itself does not go on after a loss.
  const lose = () => Promise.reject(new Error('three.js cannot take a new device.'));
  const webgpu = gl ? undefined : { device, flipsTargets: false, lose };
  const game = createThreeGameOn({ canvas, gl, webgpu, renderer, attachFlares, RenderTarget, textureOf }, options);
  await renderer.init();
  if (!gl && !renderer.backend.isWebGPUBackend) throw new Error('three.js has fallen back to WebGL2.');
  return game;
}
