import { createFlare, textureMask } from 'ecs-flare';
import * as THREE from 'three';
import { type Eye, HEIGHT, type Target, WIDTH } from '../games/game.js';
import {
  AT_ONCE,
  difference,
  GREEN_SPOT,
  RED_SPOT,
  runUntilSettled,
  SPOTS,
  shoot,
  spot,
  texel,
} from '../games/probe.js';
import { fullWall, type Host, halfWall, inGame, LAMP, ready } from '../games/rig.js';

export const targets = (host: Host, antialias: boolean) =>
  inGame(host, { context: { antialias } }, async (game) => {
    const lamp = game.light({ ...LAMP, method: textureMask({ keepMaps: true }) }, AT_ONCE);
    halfWall(game);
    await ready(game);
    return (['canvas', 'rgba8', 'rgba16f', 'msaa', 'canvas', 'msaa', 'rgba8'] as Target[]).map((target) => {
      game.setTarget(target);
      return { peak: spot(shoot(game), 0).peak, raw: texel(game, lamp).raw };
    });
  });

export const hiddenLight = (host: Host) =>
  inGame(host, {}, async (game) => {
    const elements = [
      { kind: 'glow', size: [4, 4] },
      { kind: 'starburst', blend: 'add', size: 64, sizeUnit: 'pixels' },
      { kind: 'circle', blend: 'alpha' },
    ];
    const flare = createFlare({
      version: 1,
      dirt: { intensity: 1 },
      curves: { brightnessByVisibility: [[0, 1]] },
      elements,
    } as any);
    for (const earlyOut of [true, false]) game.light({ ...LAMP, method: textureMask({ earlyOut }) }, { flare });
    const wall = game.box([-9, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const open = difference(shoot(game), shoot(game, false));
    wall.move([5, 2.5, -10]);
    return { open, hidden: difference(shoot(game, true, 1), shoot(game, false)) };
  });

export const offsetViewport = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.setEyes([{ area: [0.5, 0.125, 0.375, 0.5], scissor: true }]);
    game.light(LAMP, {
      flare: createFlare({
        version: 1,
        elements: [RED_SPOT, GREEN_SPOT, { kind: 'glow', size: [9, 9], core: 0.5, intensity: 0.1 }],
      }),
    });
    await ready(game);
    const [plain, lit] = [shoot(game, false), shoot(game)];
    const isOutside = (x: number, y: number) => x < 128 || x >= 224 || y < 18 || y >= 90;
    const [red, green] = [spot(lit, 0), spot(lit, 1)];
    return { outside: difference(plain, lit, isOutside), middle: [(red.x + green.x) / 2, (red.y + green.y) / 2] };
  });

export const splitScreen = (host: Host) =>
  inGame(host, {}, async (game) => {
    const eyes: Eye[] = [{ area: [0, 0, 0.5, 1] }, { area: [0.5, 0, 0.5, 1], position: [20, 0, 0] }];
    game.setEyes(eyes);
    const lamp = game.light(LAMP, { flare: SPOTS, fadeInSeconds: 1, fadeOutSeconds: 0.5 });
    const wall = fullWall(game);
    await ready(game);
    const picture = shoot(game);
    const peaks = [spot(picture, 0, (x) => x < 128).peak, spot(picture, 0, (x) => x > 128).peak];
    wall.move([15, 2.5, -10]);
    game.frame(0.25);
    return { peaks, after: [texel(game, lamp, 0), texel(game, lamp, 1)] };
  });

export const cockpit = (host: Host) =>
  inGame(host, {}, async (game) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    game.box([-50, 0, -150], [100, 100, 0.01]);
    game.box([0, -1, -2], [2, 2, 0.001], { cockpit: true });
    await ready(game);
    return texel(game, sun).raw;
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

export const imageFromUrl = (host: Host) =>
  inGame(host, {}, async (game) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
    Object.assign(canvas.getContext('2d')!, { fillStyle: '#f00' }).fillRect(0, 0, 4, 4);
    game.light(LAMP, {
      ...AT_ONCE,
      flare: createFlare({ version: 1, elements: [{ kind: 'image', image: canvas.toDataURL() }] }),
    });
    for (let tries = 0; tries < 100 && !spot(shoot(game), 0).peak; tries++) await runUntilSettled(game, 1);
    return spot(shoot(game), 0).peak;
  });

/** A sun behind a wall of our batch over its left half, and one that an engine draws over its upper half. */
export const bothPaths = (host: Host) =>
  inGame(host, {}, async (game) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    game.box([-5, 0, -10], [10, 10, 0.001]);
    game.box([0, 5, -10], [10, 10, 0.001], { byEngine: true });
    await ready(game);
    return texel(game, sun).raw;
  });

/** The sun's visibility when the whole scene is marked as static: behind a wall over half of it, and without that. */
export const staticScene = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    const wall = game.box([-5, 0, -10], [10, 10, 0.001], { solid: false });
    game.flares.addOccluder(game.scene, { static: true });
    await ready(game);
    const behindWall = texel(game, sun).raw;
    wall.remove();
    game.frame();
    return [behindWall, texel(game, sun).raw];
  });

/** The height of a sprite that is sized in pixels, at the pixel ratio 2 over that at 1. */
export const pixelSized = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.light(LAMP, { flare: createFlare({ version: 1, elements: [{ ...RED_SPOT, size: 30, sizeUnit: 'pixels' }] }) });
    await ready(game);
    const [single, double] = [1, 2].map((ratio) => {
      game.resize(WIDTH, HEIGHT, ratio);
      return spot(shoot(game), 0).high;
    });
    return double / single;
  });
