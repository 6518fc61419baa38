import { createFlareRenderer, loadImages, restoreState, setImage } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { IDENTITY, PERSPECTIVE } from '../../../ecs-flare/test/rig.js';
import { createCanvas } from '../games/game.js';
import { play } from '../games/probe.js';
import { LAMP } from './rig.js';

/** The message of each wrong use of a bare renderer. */
export const misuse = () =>
  play({ gl: createCanvas(8, 8).getContext('webgl2')! }, ({ gl }) => {
    const device = createFlareRenderer(gl);
    const flares = ef.createFlares(createWorld(), { device });
    const [view, lamp] = [ef.createView(flares), addEntity(flares.world)];
    ef.addLightSource(flares, lamp, { ...LAMP, alwaysMeasure: true });
    ef.setCamera(view, IDENTITY, PERSPECTIVE);
    ef.measureFlares(flares, view);
    return [
      () => ef.readVisibility(flares, lamp, view),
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
