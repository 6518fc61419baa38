// This folder has what a software renderer hides. Its tests count calls, or wrap the context to act as a real one does.
import { createFlareRenderer, type FlareRendererOptions, visibilityReads } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { read } from '../games/probe.js';

export const SIDE = 128;

/** A lamp straight ahead, on a square canvas that is 90° wide. `wrap` gets the context first. */
export function createLamp(wrap: (gl: any) => unknown = () => undefined, options: FlareRendererOptions = {}) {
  const canvas =
    typeof document === 'undefined'
      ? new OffscreenCanvas(SIDE, SIDE)
      : Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const gl = canvas.getContext('webgl2', { antialias: false }) as WebGL2RenderingContext;
  wrap(gl);
  const errors: string[] = [];
  const onError = ({ message }: Error) => errors.push(message);
  const device = createFlareRenderer(gl, { onError, plugins: [visibilityReads()], ...options });
  const core = ef.createFlares(createWorld(), { device });
  const [lamp, view] = [addEntity(core.world), ef.createView(core)];
  ef.addLightSource(core, lamp, { position: [0, 0, -10], radius: 2 });
  ef.addFlareEmitter(core, lamp, { flare: flareOf({ kind: 'circle', rim: 0, grain: 0, intensity: 0.5 }) });
  ef.setCamera(view, mat4.create(), mat4.perspective([], Math.PI / 2, 1, 0.1, 100));
  function frame(background = 0) {
    gl.clearBufferfv(gl.COLOR, 0, [background, background, background, 1]);
    ef.renderFlares(core, view, 1);
  }
  function shoot(...elements: object[]) {
    if (elements.length) ef.setFlareEmitter(core, lamp, { flare: flareOf(...elements) });
    frame();
    return read(gl, null, SIDE, SIDE);
  }
  return { gl, device, core, lamp, view, errors, frame, shoot };
}

export const flareOf = (...elements: object[]) =>
  ef.createFlare({ version: 1, elements: elements.map((fields) => ({ size: 1, ...fields })) } as any);

/** The r, g and b at some pixels from the centre. */
export const colorAt = ({ data }: { data: ArrayLike<number> }, x = 0, y = 0) =>
  [0, 1, 2].map((i) => data[((SIDE / 2 + y) * SIDE + SIDE / 2 + x) * 4 + i]);

/** Has `answer` stand in for a method. It gets the original first. */
export function replace(gl: any, name: string, answer: (original: (...args: any[]) => any, ...args: any[]) => unknown) {
  const original = gl[name].bind(gl);
  gl[name] = (...args: unknown[]) => answer(original, ...args);
}

/** The name and the arguments of each call on a context from now on. */
export function logCalls(gl: any, log: any[][] = []): any[][] {
  for (const name in gl) {
    if (typeof gl[name] === 'function')
      replace(gl, name, (original, ...args) => log.push([name, ...args]) && original(...args));
  }
  return log;
}
