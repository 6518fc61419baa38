import { createFlareRenderer, loadImages, setImage, tracedLenses } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { createCanvas } from '../games/game.js';
import { play, read } from '../games/probe.js';

const SIDE = 400;

/** Draws a definition, or a preset by name, on a square canvas, 90° wide, and returns its RGBA pixels in base 64, with any errors. */
export function draw(definition: ef.FlareDefinition | string, setting: any = {}) {
  const { light = {}, occluder, background = 0, linear, method, bare, reducedResolution, viewport } = setting;
  const gl = createCanvas(SIDE, SIDE).getContext('webgl2', { antialias: false })!;
  if (bare) gl.getExtension = () => null as any;
  return play({ gl }, async () => {
    const errors: string[] = [];
    const device = createFlareRenderer(gl, {
      reducedResolution,
      plugins: [tracedLenses()],
      onError: ({ message }) => errors.push(message),
    });
    const flares = ef.createFlares(createWorld(), { device, method: method ? ef.rayCast() : undefined });
    const view = ef.createView(flares, { output: linear ? 'linear' : 'srgb', viewport });
    const [lamp, pane] = [addEntity(flares.world), addEntity(flares.world)];
    ef.addLightSource(flares, lamp, { position: [0, 0, -10], radius: 2, ...light });
    const flare = typeof definition === 'string' ? ({ ...presets } as any)[definition] : ef.createFlare(definition);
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
    return { errors, pixels: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')) };
  });
}

/** A PNG as a data URL. */
export function imageUrl(width: number, height: number): string {
  return Object.assign(document.createElement('canvas'), { width, height }).toDataURL();
}
