import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import * as definitions from 'ecs-flare/definitions';
import { mat4 } from 'gl-matrix';
import { withFloatRig } from '../../../../tools/src/lens/float-rigs.js';
import type { DeviceName } from '../../../../tools/src/scene/scene.js';
import { QUAD } from '../../../ecs-flare/test/rig.js';

export { ghostCells } from '../../../../tools/src/lens/ghost-cells.js';

const [WIDTH, HEIGHT] = [320, 180];

/** The ghosts of the preset `prime` alone, with some fields changed. */
const ghostsOf = (fields: object = {}, aperture?: object) =>
  ef.createFlare({
    version: 1,
    aperture,
    elements: [{ ...definitions.prime.elements.at(-1)!, standIn: 0, ...fields }],
  });

/** A world in linear light, 90° high, whose `take` draws a frame and returns it with its summed r, g and b. */
function inWorld<Result>(name: DeviceName, options: ef.FlaresOptions, body: (world: any) => Promise<Result>) {
  return withFloatRig(name, [WIDTH, HEIGHT], ({ device, target, take }) => {
    const flares = ef.createFlares(createWorld(), { device, ...options });
    const view = ef.createView(flares, { target, output: 'linear', viewport: [0, 0, WIDTH, HEIGHT] });
    ef.setCamera(view, mat4.create(), mat4.perspective([], Math.PI / 2, WIDTH / HEIGHT, 0.1, 100));
    const placeOf = (x: number, y: number) => [(x * 10 * WIDTH) / HEIGHT, y * 10, -10];
    return body({
      flares,
      device,
      move: (lamp: number, x: number, y: number) => ef.setPosition(flares, lamp, placeOf(x, y)),
      light(flare: ef.Flare, source: object = {}, emitter: object = {}) {
        const lamp = addEntity(flares.world);
        ef.addLightSource(flares, lamp, { position: placeOf(-0.4, 0.3), radius: 0.1, ...source });
        ef.addFlareEmitter(flares, lamp, { flare, fadeInSeconds: 0, fadeOutSeconds: 0, ...emitter });
        return lamp;
      },
      async take(seconds = 1 / 60) {
        ef.renderFlares(flares, view, seconds);
        const light = await take();
        const sums = [0, 0, 0, 0];
        for (let i = 0; i < light.length; i++) sums[i & 3] += light[i];
        return { light, sums: sums.slice(0, 3), total: sums[0] + sums[1] + sums[2] };
      },
    });
  });
}

/** The largest relative change of a flare's total light in one step, as its lamp goes from one place to another. */
const largestStep = (flare: ef.Flare, from: number[], to: number[], steps: number) =>
  inWorld('webgl2', {}, async ({ light, move, take }) => {
    const lamp = light(flare);
    const totals: number[] = [];
    for (let step = 0; step <= steps; step++) {
      move(lamp, ...from.map((start, axis) => start + ((to[axis] - start) * step) / steps));
      totals.push((await take()).total);
    }
    return Math.max(...totals.slice(1).map((total, i) => Math.abs(total - totals[i]) / Math.min(total, totals[i])));
  });

/** From corner to corner through the centre, short of the edge fade. */
export const sweep = (preset: keyof typeof definitions) =>
  largestStep(ef.createFlare({ ...definitions }[preset]), [-0.9, 0.9], [0.9, -0.9], 200);

/** Of the one ghost that is smaller than a pixel, in steps of a seventh of a pixel. */
export const inFocus = () => largestStep(ghostsOf({ fNumber: 11, ghosts: [[2, 4, 1]] }), [0.3, 0.2], [0.34, 0.2], 45);

/** The ghosts' light, as a part of that in the open, under each of some conditions. */
export const obeying = (name: DeviceName) =>
  inWorld(name, {}, async ({ flares, light, take }) => {
    const lamp = light(ghostsOf());
    const open = (await take()).sums;
    const part = async (seconds?: number) => (await take(seconds)).sums.map((sum: number, i: number) => sum / open[i]);
    const pane = addEntity(flares.world);
    const mesh = ef.createMesh(flares, QUAD);
    ef.addOccluder(flares, pane, { mesh, position: [0, 2.5, -5], scale: [9, 1, 1] });
    const half = await part();
    ef.setOccluder(flares, pane, { position: [0, 1.5, -5], opacity: 0, tint: [1, 0.5, 0] });
    const tinted = await part();
    ef.setOccluder(flares, pane, { enabled: false });
    ef.setLightSource(flares, lamp, { color: [0, 0.5, 1] });
    const colored = await part();
    ef.setLightSource(flares, lamp, { color: [1, 1, 1] });
    ef.setFlareEmitter(flares, lamp, { fadeOutSeconds: 1 });
    ef.setOccluder(flares, pane, { enabled: true, opacity: 1 });
    const [fading, hidden] = [await part(0.25), await part(1)];
    ef.configureFlares(flares, { flashLimit: true });
    ef.setOccluder(flares, pane, { enabled: false });
    await part(0);
    return { half, tinted, colored, fading, hidden, limited: await part(0.125) };
  });

/** The draws that lenses add with some lamps, and the ghosts' light over that of one. */
export const crowd = (name: DeviceName, lamps: number) =>
  inWorld(name, {}, async ({ device, light, take }) => {
    const flare = ghostsOf();
    const count = async () => {
      await take();
      const before = device.drawCalls;
      const { total } = await take(1);
      return { total, draws: device.drawCalls - before };
    };
    light(flare);
    const one = await count();
    for (let i = 1; i < lamps; i++) light(flare);
    const all = await count();
    return { light: all.total / one.total, moreDraws: all.draws - one.draws };
  });

/** How far a ghost on the axis reaches toward 0°, 45° and 90°, and over how many pixels its edge fades toward 45°. */
export const outline = (aperture: object, radius: number) =>
  inWorld('webgl2', {}, async ({ light, take }) => {
    light(ghostsOf({ fNumber: 2.8, ghosts: [[1, 12, 1]], softness: 0, ripples: 0 }, aperture), {
      position: [0, 0, -10],
      radius,
    });
    const picture = (await take()).light;
    const reach = (degrees: number, level: number) => {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
      const at = (away: number) =>
        picture[(Math.floor(90 + away * sin) * WIDTH + Math.floor(160 + away * cos)) * 4 + 1];
      let away = 0;
      while (at(away) > at(0) * level) away += 0.25;
      return away;
    };
    return { reaches: [0, 45, 90].map((degrees) => reach(degrees, 0.5)), edge: reach(45, 0.1) - reach(45, 0.7) };
  });

/** What is reported of a lens that spreads light. */
export const withoutFocus = (name: DeviceName) =>
  inWorld(name, {}, async ({ light, take }) => {
    const face = { thicknessMm: 2, semiDiameterMm: 5 };
    light(
      ghostsOf({
        ghosts: [],
        surfaces: [
          { ...face, radiusMm: -50, ior: 1.5, stop: true },
          { ...face, radiusMm: 0 },
        ],
      }),
    );
    await take();
  }).catch((error: Error) => error.message);
