import * as ef from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import * as THREE from 'three';
import type { Game } from '../games/game.js';
import { AT_ONCE, difference, SPOTS, shoot, spot, texel } from '../games/probe.js';
import { fullWall, type Host, inGame, LAMP, ready } from './rig.js';

/** An adapter has these calls itself, and a plain game takes them from the core. */
const callsOf = (game: Game & { flares?: { resetFades(): void; needsFrame(): boolean } }) =>
  game.flares ?? {
    resetFades: () => ef.resetFades(game.viewOf(0)),
    needsFrame: () => ef.needsFrame(game.core, game.viewOf(0)),
  };

/** The flare's peak just after the camera jumps behind a wall, without and with the call. The clock may be stopped. */
export const cut = (host: Host, seconds: number) =>
  inGame(host, {}, async (game) => {
    game.light(LAMP, { flare: SPOTS });
    fullWall(game);
    await ready(game);
    return [false, true].map((resets) => {
      game.setEyes([{ position: [20, 0, 0] }]);
      game.frame(1);
      game.setEyes([{}]);
      if (resets) callsOf(game).resetFades();
      return spot(shoot(game, true, seconds), 0).peak;
    });
  });

/** Renders only while asked to, after nothing has changed and after a wall has come. */
export const onDemand = (host: Host) =>
  inGame(host, {}, async (game) => {
    const lamp = game.light(LAMP, { flare: SPOTS, fadeOutSeconds: 0.2 });
    const wall = game.box([50, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const settle = () => {
      let frames = 0;
      do game.frame(1 / 60);
      while (++frames < 100 && callsOf(game).needsFrame());
      return { frames, faded: texel(game, lamp).faded };
    };
    settle();
    const still = settle();
    wall.move([5, 2.5, -10]);
    return { still, hidden: settle() };
  });

/** A sun 10° wide at some heights over a horizon. */
export const horizon = (host: Host, heightsDeg: number[]) =>
  inGame(host, { view: { horizon: ef.createHorizon([0, 1, 0, 2]) } }, async (game) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    await ready(game);
    return heightsDeg.map((degrees) => {
      sun.move([0, Math.tan((degrees * Math.PI) / 180), -1]);
      game.frame();
      return texel(game, sun).raw;
    });
  });

/** Peaks in a fog that ends at a depth of 40: lamps near, halfway and past it, one that ignores it, and two suns. */
export const fog = (host: Host) =>
  inGame(
    host,
    host.startsWith('plain') ? { view: { fog: (distance) => 1 - distance / 40 } } : {},
    async (game: any) => {
      if (host.startsWith('three')) game.scene.fog = new THREE.Fog(0, 0, 40);
      if (host.startsWith('babylon')) Object.assign(game.scene, { fogMode: 3, fogStart: 0, fogEnd: 40 });
      await ready(game);
      const sources = [
        ...[1, 20, 50].map((depth) => ({ position: [0, 0, -depth] })),
        { position: [0, 0, -50], fogDistance: 0 },
        { toLight: [0, 0, -1] },
        { toLight: [0, 0, -1], fogDistance: 50 },
      ];
      return sources.map((source) => {
        const light = game.light(source, AT_ONCE);
        const { peak } = spot(shoot(game), 0);
        light.remove();
        return peak;
      });
    },
  );

/** For each preset, the largest step between frames while the sun sways by a twentieth of a pixel: at the centre, and aside. */
export const sway = () =>
  inGame('plain', { lenses: true }, (game) =>
    Object.entries(presets).map(([name, flare]) => {
      const sun = game.light({ toLight: [0, 0, -1] }, { flare });
      const [centre, aside] = [0, 0.2].map((x) => {
        const frames = [
          [1, 0],
          [0, 1],
          [-1, 0],
        ].map(([dx, dy]) => {
          sun.move([x + dx * 7e-4, dy * 7e-4, -1]);
          return shoot(game);
        });
        return Math.max(difference(frames[0], frames[1]), difference(frames[1], frames[2]));
      });
      sun.remove();
      return { name, centre, aside };
    }),
  );

/** How far the flare of three's `SunLight` is from that of a `DirectionalLight`, for an eye away from the origin. */
export const sunLight = () =>
  inGame('three', {}, async (game: any) => {
    const { SunLight } = await import('three/addons/lights/SunLight.js');
    game.setEyes([{ position: [0, 0, -50] }]);
    const [directional, addon] = [THREE.DirectionalLight, SunLight].map((Kind) => {
      const light = new Kind();
      light.position.set(0.2, 0.2, -1);
      game.scene.add(light);
      game.flares.addFlare(light, AT_ONCE);
      const picture = shoot(game);
      light.removeFromParent();
      return picture;
    });
    return { peak: spot(addon, 0).peak, difference: difference(directional, addon) };
  });

/** A light behind a box that holds the eye, by each side, with sun maps and with rays; then mirrored. */
export const sides = () =>
  inGame('plain', {}, (game) => {
    const lights = [null, ef.rayCast()].map((method) => game.light({ toLight: [0, 0, -1], method }, AT_ONCE));
    const box = game.box([0, 0, 0], [4, 4, 4]).entity();
    return [2, -2].flatMap((x) =>
      (['both', 'front', 'back'] as const).map((side) => {
        ef.setOccluder(game.core, box, { side, scale: [x, 2, 2] });
        game.gl.frontFace(game.gl.CW);
        game.frame();
        return lights.map((light) => texel(game, light).raw);
      }),
    );
  });
