import { fewerCalls, prepareFlares } from '@ecs-flare/renderer';
import * as ef from 'ecs-flare';
import { sun } from 'ecs-flare/presets';
import { AT_ONCE, difference, play, shoot, spot, stubDraws } from '../games/probe.js';
import { type Host, halfWall, inGame, LAMP, ready } from '../games/rig.js';
import { colorAt, createLamp, flareOf, logCalls, replace } from './rig.js';

const isDraw = ([name]: any[]) => /^draw(Arrays|Elements)/.test(name);

/** Large and soft, so that it is drawn at reduced resolution. */
const HAZE = flareOf(...[0, 0.5, 1].map((position) => ({ kind: 'glow', size: 4, position, resolution: 'reduced' })));

/** The calls of one steady frame in an engine with a moving lamp behind a wall, and of one without flares. */
const inSteadyFrame = <Result>(
  host: Host,
  place: number[],
  count: (calls: any[][], without: any[][], gl: any) => Result,
) => {
  const log: any[][] = [];
  return inGame(host, { context: { antialias: true }, prepare: (gl) => logCalls(gl, log) }, async (game) => {
    halfWall(game);
    const lamp = game.light(LAMP, { flare: HAZE });
    await ready(game);
    const [calls, without] = [true, false].map((flaresOn) => {
      game.flaresOn = flaresOn;
      for (let i = 0; i < 3; i++) {
        log.length = 0;
        lamp.move([place[0] + i * 0.1, place[1], place[2]]);
        game.frame();
      }
      return log.slice();
    });
    return count(calls, without, game.gl);
  });
};

/** Where each draw of a frame goes: `o` off the canvas, and `C` on it. */
export const drawTargets = (host: Host) =>
  inSteadyFrame(host, LAMP.position, (calls, _without, gl) => {
    let [bound, order] = [null, ''];
    for (const call of calls) {
      if (call[0] === 'bindFramebuffer' && call[1] !== gl.READ_FRAMEBUFFER) {
        bound = call[2];
        if (bound && order.includes('C')) order += '!';
      }
      if (isDraw(call)) order += bound ? 'o' : 'C';
    }
    return order;
  });

/** The reads of a frame that WebKit does not answer from the page's own process. */
export const waitingReads = (host: Host) =>
  inSteadyFrame(host, LAMP.position, (calls, _without, gl) => {
    const local = Object.keys(WebGL2RenderingContext.prototype).filter((name) =>
      /_BINDING(_2D)?$|_WEBGL$|^CURRENT_PROGRAM$/.test(name),
    );
    const isLocal = ([name, what]: any[]) => name === 'getParameter' && local.some((key) => gl[key] === what);
    return calls.filter((call) => /^(get|is(?!ContextLost)|read|finish|check)/.test(call[0]) && !isLocal(call));
  });

export const callsWithNoLight = (host: Host) =>
  inSteadyFrame(host, [0, 0, 20], (calls, without) => calls.length - without.length);

export const fewerPlainCalls = () => {
  const log: any[][] = [];
  return play(
    createLamp((gl) => logCalls(gl, log), { plugins: [fewerCalls()] }),
    ({ gl, core, lamp, view, shoot: picture }) => {
      const light = colorAt(picture())[1];
      const count = (isCounted: (call: any[]) => boolean) => {
        ef.renderFlares(core, view, 1);
        log.length = 0;
        ef.renderFlares(core, view, 1);
        return log.filter(isCounted).length;
      };
      const viewportReads = count(([name, what]) => name === 'getParameter' && what === gl.VIEWPORT);
      ef.setPosition(core, lamp, [0, 0, 10]);
      return { light, viewportReads, withNoLight: count(() => true) };
    },
  );
};

/** The provoking vertex at each of our draws and after them, on a context that pretends to have the extension. */
export function provokingVertex(theirs: number) {
  let convention = theirs;
  const extension = {
    FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
    PROVOKING_VERTEX_WEBGL: 0x8e4f,
    provokingVertexWEBGL(value: number) {
      convention = value;
    },
  };
  const atDraws = new Set<number>();
  const wrap = (gl: any) => {
    replace(gl, 'getExtension', (get, name) => (name === 'WEBGL_provoking_vertex' ? extension : get(name)));
    replace(gl, 'getParameter', (get, name) => (name === 0x8e4f ? convention : get(name)));
    for (const name of ['drawArrays', 'drawElements'])
      replace(gl, name, (draw, ...args) => atDraws.add(convention) && draw(...args));
  };
  return play(createLamp(wrap), ({ frame }) => {
    frame();
    return { atDraws: [...atDraws], after: convention };
  });
}

/** Each link as `L` and each wait for one as `w`: when the renderer is made, and in a first frame. */
export function links() {
  const log: any[][] = [];
  const order = () =>
    log
      .splice(0)
      .map(([name]) => ({ linkProgram: 'L', getProgramParameter: 'w' })[name as string] ?? '')
      .join('')
      .replace(/w+/g, 'w');
  return play(
    createLamp((gl) => logCalls(gl, log)),
    ({ gl, core, lamp, frame }) => {
      const made = order();
      stubDraws(gl);
      ef.setFlareEmitter(core, lamp, { flare: sun });
      frame();
      return { made, first: order() };
    },
  );
}

/** For each draw, whether its program reads attribute 0 from an array. */
export function attributes() {
  const seen = new Set<boolean>();
  const wrap = (gl: WebGL2RenderingContext) => {
    const reads = () =>
      gl.getAttribLocation(gl.getParameter(gl.CURRENT_PROGRAM), 'zero') === 0 &&
      gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_ENABLED);
    for (const name of ['drawArrays', 'drawElements'])
      replace(gl, name, (draw, ...args) => seen.add(reads()) && draw(...args));
  };
  return inGame('plain', {}, (game) => {
    halfWall(game);
    game.light(LAMP, { flare: HAZE });
    wrap(game.gl);
    game.frame();
    seen.clear();
    ef.setLightSource(game.core, game.core.lights.slots[0]!.entity, { radius: 1 });
    ef.renderFlares(game.core, game.viewOf(0), 1);
    return [...seen];
  });
}

/** What is left for a first frame to make after `prepare`, whether that shows anything, and how the frame looks. */
export async function prepared(host: Host) {
  const run = (prepares: boolean) => {
    const log: any[][] = [];
    return inGame(host, { prepare: (gl) => logCalls(gl, log) }, async (game: any) => {
      const wall = halfWall(game);
      // The game's own first frames, which give it a camera.
      await ready(game);
      game.light(LAMP, { ...AT_ONCE, fadeInSeconds: 9 });
      wall.move([10.2, 2.5, -10]);
      // An engine links its own materials again for a new light.
      shoot(game, false);
      log.length = 0;
      if (prepares)
        await (game.flares ? game.flares.prepare(game.cameras[0]) : prepareFlares(game.core, game.viewOf(0)));
      let [bound, shown] = [null, 0];
      for (const call of log.splice(0)) {
        if (call[0] === 'bindFramebuffer' && call[1] !== game.gl.READ_FRAMEBUFFER) bound = call[2];
        if (!bound && (isDraw(call) || /^clear/.test(call[0]))) shown++;
      }
      const picture = shoot(game);
      const made = log.filter(([name]) =>
        /^(linkProgram|getProgramParameter|texStorage2D|generateMipmap)$/.test(name),
      ).length;
      return { picture, made, shown };
    });
  };
  const [cold, warm] = [await run(false), await run(true)];
  return {
    peak: spot(cold.picture, 0).peak,
    cold: cold.made,
    warm: warm.made,
    shown: warm.shown,
    difference: difference(cold.picture, warm.picture),
  };
}

/** The GL calls that flares add to a steady frame with some moving lamps, each behind the edge of a wall. */
export function steadyCalls(host: Host, count: number) {
  const log: any[][] = [];
  return inGame(host, { prepare: (gl) => logCalls(gl, log) }, async (game) => {
    halfWall(game);
    const lamps = Array.from({ length: count }, () => game.light(LAMP, AT_ONCE));
    await ready(game);
    const [calls, without] = [true, false].map((flaresOn) => {
      game.flaresOn = flaresOn;
      for (let frame = 0; frame < 3; frame++) {
        log.length = 0;
        for (const lamp of lamps) lamp.move([10, 5 + frame * 0.1, -20]);
        game.frame();
      }
      return log.slice();
    });
    const made = calls.filter(
      ([name, target]) =>
        /^(create|delete|link|compile|texStorage|bufferData)/.test(name) && target !== game.gl.PIXEL_UNPACK_BUFFER,
    );
    const fromMemory = calls.filter((call) => call[0] === 'texSubImage2D' && call.some(ArrayBuffer.isView));
    return { added: calls.length - without.length, made, fromMemory };
  });
}
