import { createFlare } from 'ecs-flare';
import { HEIGHT, WIDTH } from '../games/game.js';
import { GREEN_SPOT, RED_SPOT, shoot } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';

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
