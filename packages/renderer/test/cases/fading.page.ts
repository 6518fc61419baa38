import { createFlare, readVisibility } from 'ecs-flare';
import { METHODS } from '../games/methods.js';
import { AT_ONCE, GREEN_SPOT, pause, pictureOf, runUntilSettled, SPOTS, shoot, spot } from '../games/probe.js';
import { fullWall, type Host, inGame, LAMP } from '../games/rig.js';

export const panning = (host: Host, method: keyof typeof METHODS, hidden: boolean) =>
  inGame(host, {}, async (game) => {
    game.setTarget('rgba8');
    const flare = createFlare({ version: 1, offScreenMargin: 0.3, elements: [{ ...GREEN_SPOT, position: 1 }] });
    const sun = game.light(
      { toLight: [0, 0.6, -1], angularDiameterDeg: 8, method: METHODS[method]() },
      { ...AT_ONCE, flare },
    );
    if (hidden) game.box([0, 20, -10], [40, 40, 0.1]);
    await runUntilSettled(game);
    const peaks = [];
    for (let step = 60; step <= 135; step++) {
      sun.move([0, step / 100, -1]);
      // A read takes longer than a frame, and a hidden light that reappears stays for many.
      if (hidden && step % 5) game.frame();
      else peaks.push(spot(shoot(game), 1).peak);
      await pause(0);
    }
    return peaks;
  });

export const reusedSlot = (host: Host, method: keyof typeof METHODS) =>
  inGame(host, {}, async (game) => {
    game.setTarget('rgba8');
    const slow = { flare: SPOTS, fadeInSeconds: 0, fadeOutSeconds: 10 };
    const first = game.light({ position: [-10, 5, -20], radius: 2, method: METHODS[method]() }, slow);
    fullWall(game);
    await runUntilSettled(game);
    const before = spot(pictureOf(game), 0).peak;
    readVisibility(game.core, first.entity(), game.viewOf(0));
    first.remove();
    // An adapter frees a light in the frame after it has gone.
    if (!host.startsWith('plain')) game.frame();
    const second = game.light({ ...LAMP, method: METHODS[method]() }, slow);
    const after = spot(shoot(game), 0).peak;
    return { before, after, reading: readVisibility(game.core, second.entity(), game.viewOf(0))?.value ?? 0 };
  });
