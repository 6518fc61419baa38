import { createFlare, textureMask } from 'ecs-flare';
import { HEIGHT, type Target, WIDTH } from '../games/game.js';
import { AT_ONCE, difference, GREEN_SPOT, RED_SPOT, runUntilSettled, shoot, spot, texel } from '../games/probe.js';
import { type Host, halfWall, inGame, LAMP, ready } from './rig.js';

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

export const hiddenLight = (host: Host, earlyOut: boolean) =>
  inGame(host, {}, async (game) => {
    const elements = [
      { kind: 'glow', size: [4, 4] },
      { kind: 'starburst', blend: 'add' },
      { kind: 'circle', blend: 'alpha' },
    ];
    const flare = createFlare({
      version: 1,
      dirt: { intensity: 1 },
      curves: { brightnessByVisibility: [[0, 1]] },
      elements,
    } as any);
    game.light({ ...LAMP, method: textureMask({ earlyOut }) }, { flare });
    const wall = game.box([-9, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const open = difference(shoot(game), shoot(game, false));
    wall.move([5, 2.5, -10]);
    return { open, hidden: difference(shoot(game, true, 1), shoot(game, false)) };
  });

export const transparentCanvas = (host: Host, context: WebGLContextAttributes) =>
  inGame(host, { context, transparent: true }, async (game) => {
    game.light(LAMP, { flare: createFlare({ version: 1, elements: [RED_SPOT, { ...GREEN_SPOT, blend: 'add' }] }) });
    await ready(game);
    const { data } = shoot(game);
    const page = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d')!;
    page.fillStyle = '#00f';
    page.fillRect(0, 0, WIDTH, HEIGHT);
    page.drawImage(game.canvas, 0, 0);
    const at = (x: number, y: number) => [...page.getImageData(x, HEIGHT - y, 1, 1).data];
    const overAlpha = Math.max(...Array.from(data, (value, i) => value - data[i | 3]).filter((over) => over > 0), 0);
    return { red: at(164, 90)[0], green: at(92, 54)[1], corner: at(177, 103), outside: at(20, 20), overAlpha };
  });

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
