import { createFlareRenderer, loadImages, restoreState, setImage } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { IDENTITY, PERSPECTIVE } from '../../../ecs-flare/test/rig.js';
import { createCanvas } from '../games/game.js';
import { pause, play } from '../games/probe.js';
import { LAMP } from './rig.js';

/** The message of each wrong use of a bare renderer. */
export const misuse = () =>
  play({ gl: createCanvas(8, 8).getContext('webgl2')! }, ({ gl }) => {
    const device = createFlareRenderer(gl);
    const flares = ef.createFlares(createWorld(), { device });
    return [
      () => createFlareRenderer(gl, { plugins: [restoreState] } as any),
      () => loadImages(device, { version: 1, elements: [] } as any),
      () => setImage(flares as any, 'a', null),
    ].map((act) => {
      try {
        return act();
      } catch (error: any) {
        return error.message;
      }
    });
  });

export const readWithNoPlugin = () =>
  play({ gl: createCanvas(8, 8).getContext('webgl2')! }, async ({ gl }) => {
    const flares = ef.createFlares(createWorld(), { device: createFlareRenderer(gl) });
    const [view, lamp] = [ef.createView(flares), addEntity(flares.world)];
    ef.addLightSource(flares, lamp, { ...LAMP, alwaysMeasure: true });
    ef.setCamera(view, IDENTITY, PERSPECTIVE);
    for (let i = 0; i < 500 && !ef.readVisibility(flares, lamp, view); i++) {
      ef.renderFlares(flares, view, 1 / 60);
      await pause();
    }
    return ef.readVisibility(flares, lamp, view)?.value;
  });
