import { createFlare } from 'ecs-flare';
import { placeSprite } from 'ecs-flare/internal';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, RED_SPOT, shoot, spot } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';

/** A ghost that uses each field of placement: its centre and its width over its height, as drawn and by the CPU. */
export const placed = (host: Host) =>
  inGame(host, {}, async (game) => {
    const ghost = {
      ...RED_SPOT,
      size: [0.3, 0.1],
      position: 1.7,
      angleOffsetDeg: 25,
      movement: [1.3, 0.6],
      offset: [0.05, -0.1],
      rotationDeg: 40,
      alignToAxis: true,
      edgeStretch: [0.2, 1.5],
    };
    game.setEyes([{ shift: [0.2, 0.1] }]);
    game.light(LAMP, { ...AT_ONCE, scale: 1.2, flare: createFlare({ version: 1, elements: [ghost as any] }) });
    await ready(game);
    const { x, y, wide, high } = spot(shoot(game), 0);
    const { frame } = game.viewOf(0) as any;
    const { centre, halfX, halfY } = placeSprite(
      frame,
      frame.sprites.lists.find(({ count }: any) => count),
      0,
    );
    const [width, height] = [WIDTH, HEIGHT].map((pixels, i) => Math.hypot(halfX[i], halfY[i]) * pixels);
    return {
      drawn: [x, y, wide / high],
      cpu: [((centre[0] + 1) * WIDTH) / 2, ((centre[1] + 1) * HEIGHT) / 2, width / height],
    };
  });

/** The bytes that go into textures for each of 128 lights with 20 sprites: in a frame in which they move, and one at rest. */
export const uploads = (host: Host) =>
  inGame(host, {}, async (game) => {
    const flare = createFlare({ version: 1, elements: [{ ...RED_SPOT, size: 0.01, series: { count: 20 } }] });
    const lights = Array.from({ length: 128 }, (_, i) => game.light({ position: [i / 8 - 8, 5, -20] }, { flare }));
    await ready(game);
    let bytes = 0;
    const [owner, name]: any = game.webgpu ? [game.webgpu.device().queue, 'writeTexture'] : [game.gl, 'texSubImage2D'];
    const upload = owner[name].bind(owner);
    owner[name] = (...args: any[]) => {
      bytes += game.webgpu ? args[1].byteLength : args[4] * args[5] * 16;
      upload(...args);
    };
    const bytesOfFrame = (seconds: number) => {
      bytes = 0;
      game.frame(seconds);
      return bytes / lights.length;
    };
    for (const [i, light] of lights.entries()) light.move([i / 8 - 8, 6, -20]);
    const moving = bytesOfFrame(1 / 60);
    game.box([0, 8, -10], [4, 10, 0.1]);
    game.frame();
    return { moving, atRest: bytesOfFrame(1 / 50) };
  });
