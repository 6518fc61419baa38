import { createFlareRenderer, type FlareRenderer, loadImages, setImage, tracedLenses } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { createCanvas } from '../games/game.js';
import { read } from '../games/probe.js';

const SIDE = 400;
const errors: string[] = [];
const devices = new Map<string, FlareRenderer>();

/** A device is kept between tests, since linking its shaders takes longer than a picture. */
function deviceFor(bare = false, reducedResolution = true) {
  const key = `${bare} ${reducedResolution}`;
  if (!devices.has(key)) {
    const gl = createCanvas(SIDE, SIDE).getContext('webgl2', { antialias: false })!;
    if (bare) gl.getExtension = () => null as any;
    const onError = ({ message }: Error) => errors.push(message);
    devices.set(key, createFlareRenderer(gl, { reducedResolution, plugins: [tracedLenses()], onError }));
  }
  return devices.get(key)!;
}

function toBase64(bytes: Uint8Array) {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/** Draws a definition on a square canvas, 90° wide, and returns its RGBA pixels in base 64, with any errors. */
export async function draw(definition: ef.FlareDefinition, setting: any = {}) {
  const { light = {}, occluder, background = 0, linear, method, bare, reducedResolution, viewport } = setting;
  const device = deviceFor(bare, reducedResolution);
  const { gl } = device;
  const flares = ef.createFlares(createWorld(), { device, method: method ? ef.rayCast() : undefined });
  const view = ef.createView(flares, { output: linear ? 'linear' : 'srgb', viewport });
  const [lamp, pane] = [addEntity(flares.world), addEntity(flares.world)];
  ef.addLightSource(flares, lamp, { position: [0, 0, -10], radius: 2, ...light });
  const flare = ef.createFlare(definition);
  ef.addFlareEmitter(flares, lamp, { flare });
  if (occluder) ef.addOccluder(flares, pane, { mesh: ef.createMesh(flares, QUAD), ...occluder });
  // Red and green on top, blue and half-clear white below.
  setImage(
    device,
    'quarters',
    new ImageData(new Uint8ClampedArray([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 128]), 2),
  );
  if (!setting.skipsLoading) await loadImages(device, flare);
  ef.setCamera(view, mat4.create(), mat4.perspective([], Math.PI / 2, 1, 0.1, 100));
  gl.clearBufferfv(gl.COLOR, 0, [background, background, background, 1]);
  ef.renderFlares(flares, view, 0);
  const { data } = read(gl, null, SIDE, SIDE);
  ef.disposeFlares(flares);
  if (gl.getError()) throw new Error('GL error');
  return { errors: errors.splice(0), pixels: toBase64(data as Uint8Array) };
}

/** A PNG as a data URL. */
export function imageUrl(width: number, height: number): string {
  return Object.assign(document.createElement('canvas'), { width, height }).toDataURL();
}
