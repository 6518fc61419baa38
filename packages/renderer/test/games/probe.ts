import { getVisibilityTexture } from '@ecs-flare/renderer';
import { getVisibilityTexture as getGpuVisibilityTexture } from '@ecs-flare/renderer/webgpu';
import { createFlare, type FlareElement, getVisibilityIndex } from 'ecs-flare';
import type { Game, Thing } from './game.js';
import { readCanvas, readTexture } from './webgpu-probe.js';

const SPOT = { kind: 'circle', rim: 0, grain: 0, softness: 0.5 } as const;
export const RED_SPOT: FlareElement = { ...SPOT, size: [0.2, 0.2], tint: [0.8, 0, 0] };
export const GREEN_SPOT: FlareElement = { ...SPOT, position: 2, size: [0.1, 0.1], tint: [0, 0.8, 0] };

/** A red spot on the light, and a green one opposite. */
export const SPOTS = createFlare({ version: 1, elements: [RED_SPOT, GREEN_SPOT] });
export const AT_ONCE = { flare: SPOTS, fadeInSeconds: 0, fadeOutSeconds: 0 };

export interface Picture {
  width: number;
  height: number;
  /** RGBA from 0 to 255, bottom row first. A float target may go above. */
  data: ArrayLike<number> & Iterable<number>;
}

/** Reads a texture or the canvas, and leaves the bindings as an engine's cache has them. */
export function read(gl: WebGL2RenderingContext, texture: WebGLTexture | null, width: number, height: number): Picture {
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const framebuffer = texture && gl.createFramebuffer();
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  if (texture) gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const isFloat =
    texture &&
    gl.getFramebufferAttachmentParameter(
      gl.READ_FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
    ) === gl.FLOAT;
  const data = new (isFloat ? Float32Array : Uint8Array)(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE, data);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  gl.deleteFramebuffer(framebuffer);
  return { width, height, data: isFloat ? data.map((value) => value * 255) : data };
}

/** The lower left of a game's canvas. */
export const canvasOf = ({ gl, webgpu, canvas }: Game, width = canvas.width, height = canvas.height) =>
  webgpu ? readCanvas(webgpu.device(), canvas, { width, height }) : read(gl, null, width, height);

export function pictureOf(game: Game) {
  const { gl, webgpu, canvas } = game;
  const texture = game.targetTexture();
  if (!texture) return canvasOf(game);
  return webgpu
    ? readTexture(webgpu.device(), texture, webgpu.flipsTargets)
    : read(gl, texture, canvas.width, canvas.height);
}

/** The first two rows of an eye's visibility texture. */
export function visibilitiesOf(game: Game, eye = 0) {
  // Under three's WebGPURenderer, the game's device stands for that of the back end.
  const device = (game as any).flares?.shared?.inner?.device ?? game.device;
  const view = game.viewOf(eye);
  return game.webgpu
    ? readTexture(game.webgpu.device(), getGpuVisibilityTexture(device, view)!, true, { width: 128, height: 2 })
    : read(game.gl, getVisibilityTexture(device, view), 128, 2);
}

/** Renders a frame and reads it. */
export function shoot(game: Game, flaresOn = true, seconds?: number): Picture {
  game.flaresOn = flaresOn;
  game.frame(seconds);
  game.flaresOn = true;
  return pictureOf(game);
}

/** A light's raw and faded value, straight from the GPU. */
export function texel(game: Game, light: Pick<Thing, 'entity'>, eye = 0) {
  const { data } = visibilitiesOf(game, eye);
  const at = getVisibilityIndex(game.core, light.entity()) * 4;
  return { raw: (data[at] * 256 + data[at + 1]) / 65535, faded: (data[at + 2] * 256 + data[at + 3]) / 65535 };
}

/** The largest difference of any channel, among the pixels that `counts` picks. */
export function difference(a: Picture, b: Picture, counts = (_x: number, _y: number) => true): number {
  let most = 0;
  for (let i = 0; i < a.data.length; i++) {
    if (counts((i >> 2) % a.width, Math.floor((i >> 2) / a.width)))
      most = Math.max(most, Math.abs(a.data[i] - b.data[i]));
  }
  return most;
}

/** Where one channel stands above blue: its centre and spread in pixels, its sum and its peak. */
export function spot({ width, data }: Picture, channel: 0 | 1, counts = (_x: number, _y: number) => true) {
  let [sum, x, y, xx, yy, peak] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < data.length; i += 4) {
    const [px, py] = [((i >> 2) % width) + 0.5, Math.floor((i >> 2) / width) + 0.5];
    const value = data[i + channel] - data[i + 2];
    if (value < 2 || !counts(px, py)) continue;
    [sum, x, y, xx, yy, peak] = [
      sum + value,
      x + value * px,
      y + value * py,
      xx + value * px * px,
      yy + value * py * py,
      Math.max(peak, value),
    ];
  }
  return {
    x: x / sum,
    y: y / sum,
    wide: Math.sqrt(xx / sum - (x / sum) ** 2),
    high: Math.sqrt(yy / sum - (y / sum) ** 2),
    sum,
    peak,
  };
}

export const pause = (milliseconds = 5) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs frames until late results have come: each waits for the GPU, and then lets the browser deliver. */
export async function runUntilSettled(game: Game, frames = 6) {
  await (game as any).ready?.();
  for (let i = 0; i < frames; i++) {
    game.frame();
    if (game.webgpu) await game.webgpu.device().queue.onSubmittedWorkDone();
    else read(game.gl, null, 1, 1);
    await pause(15);
  }
}

const KINDS = [
  'Buffer',
  'Framebuffer',
  'Program',
  'Query',
  'Renderbuffer',
  'Sampler',
  'Shader',
  'Sync',
  'Texture',
  'VertexArray',
];

/** The live GL objects of a context, from now on. */
export function trackObjects(gl: any): Set<object> {
  const live = new Set<object>();
  for (const kind of KINDS) {
    const [createName, deleteName] = [kind === 'Sync' ? 'fenceSync' : `create${kind}`, `delete${kind}`];
    const [create, remove] = [gl[createName], gl[deleteName]];
    gl[createName] = (...args: unknown[]) => {
      const object = create.apply(gl, args);
      if (!gl.isContextLost()) live.add(object);
      return object;
    };
    gl[deleteName] = (object: object) => {
      live.delete(object);
      remove.call(gl, object);
    };
  }
  gl.canvas.addEventListener('webglcontextlost', () => live.clear());
  return live;
}

/** Loses the context, runs `meanwhile`, and restores it. */
export async function loseAndRestore(gl: WebGL2RenderingContext, meanwhile: () => void) {
  const extension = gl.getExtension('WEBGL_lose_context')!;
  const event = (name: string) => new Promise((resolve) => gl.canvas.addEventListener(name, resolve, { once: true }));
  const lost = event('webglcontextlost');
  extension.loseContext();
  meanwhile();
  await lost;
  meanwhile();
  await pause();
  const restored = event('webglcontextrestored');
  extension.restoreContext();
  await restored;
  await pause(50);
}

/** Runs a test on a game, fails it on a GL error, and frees the context or the device. WebGPU's errors reach the console. */
export async function play<Played extends Pick<Game, 'gl' | 'webgpu'>, Result>(
  made: Played | Promise<Played>,
  body: (game: Played) => Result,
) {
  const game: any = made instanceof Promise ? await made : made;
  try {
    const result = await body(game);
    await game.webgpu?.device().queue.onSubmittedWorkDone();
    const error = game.gl?.getError();
    if (error) throw new Error(`GL error 0x${error.toString(16)}`);
    return result;
  } finally {
    game.engine?.dispose();
    if (game.renderer?.isWebGPURenderer) game.renderer.dispose();
    game.webgpu?.device().destroy();
    game.gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** For a test that only counts calls: baking a preset takes a software renderer seconds. */
export function stubDraws(gl: WebGL2RenderingContext) {
  gl.drawArrays = gl.drawElements = () => undefined;
}
