import { occlusionQuery } from '@ecs-flare/renderer';
import * as ef from 'ecs-flare';
import { METHODS } from '../games/methods.js';
import { createPlainGame } from '../games/plain.js';
import { AT_ONCE, pause, pictureOf, play, runUntilSettled, spot, texel, trackObjects } from '../games/probe.js';
import { LAMP } from './rig.js';

/** Counts the calls that make Chromium wait for its GPU process. */
function watchBlocking(gl: any) {
  const blocked: string[] = [];
  // The page's own process keeps the viewport, and knows which of its objects are bound.
  const cached = [
    gl.VIEWPORT,
    gl.READ_FRAMEBUFFER_BINDING,
    gl.DRAW_FRAMEBUFFER_BINDING,
    gl.CURRENT_PROGRAM,
    gl.VERTEX_ARRAY_BINDING,
    gl.TEXTURE_BINDING_2D,
    gl.PIXEL_PACK_BUFFER_BINDING,
    gl.PIXEL_UNPACK_BUFFER_BINDING,
  ];
  const available = new WeakSet();
  let signalled = 0;
  const always = () => true;
  const blocks: Record<string, (result: any, ...args: any[]) => boolean> = {
    readPixels: (_, ...args) => typeof args[6] !== 'number',
    getParameter: (_, name) => !cached.includes(name),
    getSyncParameter: (status) => status === gl.SIGNALED && ++signalled < 0,
    getBufferSubData: () => signalled-- <= 0,
    beginQuery: (_, __, query) => available.delete(query) && false,
    getQueryParameter: (result, query, name) =>
      name === gl.QUERY_RESULT ? !available.has(query) : result && !available.add(query),
    ...Object.fromEntries(
      [
        'getError',
        'finish',
        'clientWaitSync',
        'checkFramebufferStatus',
        'getProgramParameter',
        'getUniformLocation',
      ].map((name) => [name, always]),
    ),
  };
  for (const [name, isBlocking] of Object.entries(blocks)) {
    const original = gl[name];
    gl[name] = (...args: unknown[]) => {
      const result = original.apply(gl, args);
      if (isBlocking(result, ...args)) blocked.push(name);
      return result;
    };
  }
  return blocked;
}

/** Hides a light, and counts the frames until its flare goes, and until game code knows. The GPU is given time for each. */
export function lag(method: keyof typeof METHODS) {
  let blocked!: string[];
  return play(createPlainGame({ prepare: (gl) => (blocked = watchBlocking(gl)) }), async (game) => {
    game.setTarget('rgba8');
    const lamp = game.light({ ...LAMP, method: METHODS[method]() }, AT_ONCE);
    const wall = game.box([1, 1, -10], [1, 1, 0.1]);
    const reading = () => ef.readVisibility(game.core, lamp.entity(), game.viewOf(0));
    for (let i = 0; i < 2; i++) {
      await runUntilSettled(game, 3);
      reading();
    }
    game.box([0, 0, -10], [9, 9, 0.1]);
    wall.remove();
    const frames = [];
    const blocking = new Set<string>();
    for (let frame = 0; frame < 6; frame++) {
      blocked.length = 0;
      game.frame();
      for (const name of blocked) blocking.add(name);
      frames.push({ shown: spot(pictureOf(game), 0).peak > 0, ...reading() });
      await pause(100);
    }
    const { lagFrames, ageFrames } = frames[5];
    return {
      flare: frames.findIndex(({ shown }) => !shown),
      code: frames.findIndex(({ value }) => value === 0),
      lagFrames,
      ageFrames,
      blocking: [...blocking],
    };
  });
}

export function withheldQueries() {
  let live!: Set<object>;
  return play(createPlainGame({ prepare: (gl) => (live = trackObjects(gl)) }), async (game) => {
    const gl = game.gl as any;
    const lamps = Array.from({ length: 5 }, () =>
      game.light({ ...LAMP, method: occlusionQuery({ probes: 16, maxQueries: 48 }) }, AT_ONCE),
    );
    await runUntilSettled(game);
    game.box([0, 0, -10], [9, 9, 0.1]);
    let waits = 0;
    gl.getQueryParameter = (_: unknown, name: number) => name === gl.QUERY_RESULT && ++waits;
    for (let frame = 0; frame < 100; frame++) game.frame();
    const queries = [...live].filter((object) => object instanceof WebGLQuery).length;
    const during = lamps.map((lamp) => texel(game, lamp).raw);
    delete gl.getQueryParameter;
    await runUntilSettled(game, 8);
    return { waits, queries, during, after: lamps.map((lamp) => texel(game, lamp).raw) };
  });
}

/** How many copies of visibility eight frames start: for a budget alone, and once the game reads it too. */
export const copiesUnderBudget = () =>
  play(createPlainGame({}), async (game) => {
    const gl = game.gl as any;
    ef.configureFlares(game.core, { maxFlares: 1 });
    const [lamp] = [0, 1].map(() => game.light(LAMP, AT_ONCE));
    game.box([1, 1, -10], [1, 1, 0.1]);
    await runUntilSettled(game, 3);
    const { readPixels } = gl;
    async function countCopies() {
      let count = 0;
      gl.readPixels = (...args: unknown[]) => readPixels.apply(gl, args) ?? count++;
      for (let frame = 0; frame < 8; frame++) {
        await pause(50);
        game.frame();
      }
      return count;
    }
    const forBudget = await countCopies();
    ef.readVisibility(game.core, lamp.entity(), game.viewOf(0));
    return [forBudget, await countCopies()];
  });
