import { setImage } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import * as presets from 'ecs-flare/presets';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { createPlainGame } from '../games/plain.js';
import { AT_ONCE, GREEN_SPOT, play, RED_SPOT, shoot, spot, stubDraws } from '../games/probe.js';

export const drawCounts = (lights: number, meshes: number, everyPreset: boolean) =>
  play(createPlainGame({ prepare: stubDraws }), (game) => {
    const random = seededRandom(1);
    const quads = Array.from({ length: meshes }, () => ef.createMesh(game.core, QUAD));
    setImage(game.device, 'a', new ImageData(4, 4));
    const blends = {
      version: 1,
      elements: ['alpha', 'add', 'screen'].flatMap((blend) =>
        [0.1, 9].map((side) => ({ kind: 'image', image: 'a', blend, size: [side, side], resolution: 'reduced' })),
      ),
    };
    // A lens adds draws of its own, which the tests of lenses count.
    const ofSprites = Object.values(presets).filter((preset) => !('lens' in preset));
    const flares: any[] = everyPreset ? [...ofSprites, ef.createFlare(blends as any)] : [AT_ONCE.flare];
    for (let i = 0; i < lights; i++) {
      const [x, y] = [random() * 40 - 20, random() * 30 - 15];
      game.light({ position: [x, y, -20] }, { flare: flares[i % flares.length] });
      ef.addOccluder(game.core, addEntity(game.core.world), {
        mesh: quads[i % meshes],
        position: [x / 2 + 0.03, y / 2, -10],
        scale: [0.03, 0.06, 1],
      });
    }
    game.frame();
    game.setEyes([{ position: [0.001, 0, 0] }]);
    const before = game.device.drawCalls;
    game.frame();
    return { draws: game.device.drawCalls - before, maps: game.viewOf(0).stats.sunMaps };
  });

/** The second frame has more sprites than one row of their texture holds, in two lists. */
export const growingSprites = () =>
  play(createPlainGame({}), (game) => {
    const spots = [
      { ...RED_SPOT, blend: 'add' } as const,
      { ...GREEN_SPOT, series: { count: 64, spread: 0 } },
      { ...GREEN_SPOT, series: { count: 10, spread: 0 } },
    ];
    const emitter = { ...AT_ONCE, flare: ef.createFlare({ version: 1, elements: spots }) };
    return [2, 1].map((added) => {
      for (let i = 0; i < added; i++) game.light({ position: [10, 5, -20] }, emitter);
      return [spot(shoot(game), 0).peak > 150, game.viewOf(0).stats.sprites];
    });
  });
