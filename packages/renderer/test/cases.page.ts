import { getVisibilityTexture, setImage } from '@ecs-flare/renderer';
import { query } from 'bitecs';
import { createFlare, readVisibility, textureMask } from 'ecs-flare';
import { METHODS } from '../../../tools/src/scene/populate.js';
import { createBabylonGame } from './games/babylon.js';
import { type Eye, type Game, type GameOptions, HEIGHT, type Target, WIDTH } from './games/game.js';
import { createPlainGame } from './games/plain.js';
import {
  AT_ONCE,
  difference,
  GREEN_SPOT,
  loseAndRestore,
  pause,
  pictureOf,
  play,
  RED_SPOT,
  read,
  runUntilSettled,
  SPOTS,
  shoot,
  spot,
  texel,
  trackObjects,
} from './games/probe.js';
import { createThreeGame } from './games/three.js';

const GAMES = { plain: createPlainGame, three: createThreeGame, babylon: createBabylonGame };
type Host = keyof typeof GAMES;

const inGame = <Result>(host: Host, options: GameOptions, body: (game: Game) => Result) =>
  play<Game, Result>(GAMES[host](options), body);
const ready = (game: Game) => runUntilSettled(game, 2);

/** In the picture it is at 164, 90, and its green spot at 92, 54. */
const LAMP = { position: [10, 5, -20], radius: 2 };
/** A thin wall whose left edge lies on the plane through the eye and the lamp's centre. */
const halfWall = (game: Game) => game.box([10, 2.5, -10], [10, 10, 0.001]);
const fullWall = (game: Game) => game.box([5, 2.5, -10], [6, 6, 0.1]);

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
    page.drawImage(game.gl.canvas, 0, 0);
    const at = (x: number, y: number) => [...page.getImageData(x, HEIGHT - y, 1, 1).data];
    const overAlpha = Math.max(...Array.from(data, (value, i) => value - data[i | 3]).filter((over) => over > 0), 0);
    return { red: at(164, 90)[0], green: at(92, 54)[1], corner: at(177, 103), outside: at(20, 20), overAlpha };
  });

async function measureWith(game: Game, source: object, method: keyof typeof METHODS) {
  const light = game.light({ ...source, method: METHODS[method]() }, AT_ONCE);
  await runUntilSettled(game);
  const { raw } = texel(game, light);
  light.remove();
  return raw;
}
async function measureWithEach(game: Game, source: object) {
  game.setTarget('rgba8');
  const values: Record<string, number> = {};
  for (const method of Object.keys(METHODS)) values[method] = await measureWith(game, source, method as any);
  return values;
}

export const depthEncodings = (host: Host, depth: GameOptions['depth'], leftHanded: boolean) =>
  inGame(host, { depth, leftHanded }, async (game) => {
    const lamp = { position: [10, 5, -40], radius: 2 };
    const wall = game.box([9, 4.5, -36], [20, 20, 0.1]);
    const before = await measureWithEach(game, lamp);
    wall.move([11, 5.5, -44]);
    const behind = await measureWithEach(game, lamp);
    wall.move([-10, 0, -36]);
    return { before, behind, sun: await measureWithEach(game, { toLight: [0, 0, -1], angularDiameterDeg: 30 }) };
  });

export const cockpit = (host: Host) =>
  inGame(host, {}, async (game) => {
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 10 }, AT_ONCE);
    game.box([-50, 0, -150], [100, 100, 0.01]);
    game.box([0, -1, -2], [2, 2, 0.001], { cockpit: true });
    await ready(game);
    return texel(game, sun).raw;
  });

export async function skies(host: Host) {
  const sun = { toLight: [0.2, 0.1, -1], angularDiameterDeg: 10 };
  const withBox = (options: GameOptions, source: object, position: number[], size: number[], solid: boolean) =>
    inGame(host, options, (game) => {
      game.box(position, size, { solid });
      return measureWithEach(game, source);
    });
  return {
    skyBox: await withBox({}, sun, [0, 0, -200.49], [900, 900, 1], false),
    dome: await withBox({ view: { skyDistance: 90 } }, sun, [0, 0, 0], [200, 200, 200], false),
    bulb: await withBox({}, LAMP, LAMP.position, [2.3, 2.3, 2.3], true),
  };
}

export async function handedness(host: Host) {
  const pictures = [];
  for (const leftHanded of [false, true]) {
    pictures.push(
      await inGame(host, { leftHanded }, async (game) => {
        game.light(LAMP, AT_ONCE);
        game.light({ toLight: [-1, 0.3, -1], angularDiameterDeg: 5 });
        game.box([10, 2.5, -10], [10, 9.3, 0.001]);
        await ready(game);
        return shoot(game);
      }),
    );
  }
  return { difference: difference(pictures[0], pictures[1]), peak: spot(pictures[1], 1).peak };
}

export const offsetViewport = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.setEyes([{ area: [0.5, 0.25, 0.375, 0.5], scissor: true }]);
    game.light(LAMP, {
      flare: createFlare({
        version: 1,
        elements: [RED_SPOT, GREEN_SPOT, { kind: 'glow', size: [9, 9], core: 0.5, intensity: 0.1 }],
      }),
    });
    await ready(game);
    const [plain, lit] = [shoot(game, false), shoot(game)];
    const isOutside = (x: number, y: number) => x < 128 || x >= 224 || y < 36 || y >= 108;
    const [red, green] = [spot(lit, 0), spot(lit, 1)];
    return { outside: difference(plain, lit, isOutside), middle: [(red.x + green.x) / 2, (red.y + green.y) / 2] };
  });

export const splitScreen = (host: Host) =>
  inGame(host, {}, async (game) => {
    const eyes: Eye[] = [{ area: [0, 0, 0.5, 1] }, { area: [0.5, 0, 0.5, 1], position: [20, 0, 0] }];
    game.setEyes(eyes);
    const lamp = game.light(LAMP, { flare: SPOTS, fadeInSeconds: 1, fadeOutSeconds: 1 });
    const wall = fullWall(game);
    await ready(game);
    const picture = shoot(game);
    const peaks = [spot(picture, 0, (x) => x < 128).peak, spot(picture, 0, (x) => x > 128).peak];
    wall.move([15, 2.5, -10]);
    game.frame(0.25);
    return { peaks, after: [texel(game, lamp, 0), texel(game, lamp, 1)] };
  });

export const stereo = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.setEyes(
      [-1, 1].map((side) => ({
        area: [(side + 1) / 4, 0, 0.5, 1],
        position: [side * 0.3, 0, 0],
        shift: [side * -0.2, 0.1],
      })),
    );
    const lamp = game.light(LAMP, { flare: SPOTS, fadeInSeconds: 1, fadeOutSeconds: 1 });
    await ready(game);
    const picture = shoot(game);
    const disparity = ([0, 1] as const).map(
      (channel) => spot(picture, channel, (x) => x < 128).y - spot(picture, channel, (x) => x > 128).y,
    );
    fullWall(game);
    game.frame(0.25);
    return { disparity, faded: [0, 1].map((eye) => texel(game, lamp, eye).faded) };
  });

export const resizing = (host: Host) =>
  inGame(host, {}, async (game) => {
    game.light({ position: [4, 5, -20] }, AT_ONCE);
    await ready(game);
    const sizes = [
      [280, 160, 1],
      [280, 160, 0.9],
      [280, 160, 1.25],
      [280, 160, 2],
      [280, 160, 3],
      [160, 280, 1],
      [0, 0, 1],
      [512, 144, 1],
    ];
    return sizes.flatMap(([width, height, ratio]) => {
      game.resize(width, height, ratio);
      const picture = shoot(game);
      const { x, y, wide, high } = spot(picture, 0);
      const unit = picture.height;
      return width
        ? [{ x: (x - picture.width / 2) / unit, y: y / unit, size: high / unit, roundness: wide / high }]
        : [];
    });
  });

export const orthographic = (host: Host, depth: GameOptions['depth']) =>
  inGame(host, { depth }, async (game) => {
    game.setEyes([{ ortho: true }]);
    const lamp = game.light(LAMP, AT_ONCE);
    // This one would hide the lamp from a perspective eye.
    game.box([2.5, 1.25, -5], [3, 3, 0.1]);
    await ready(game);
    const open = { ...spot(shoot(game), 0), ...texel(game, lamp) };
    lamp.remove();
    game.box([15, 5, -10], [10, 10, 0.1]);
    game.box([10, 5, -30], [10, 10, 0.1]);
    return { open, half: await measureWithEach(game, LAMP) };
  });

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
      peaks.push(spot(shoot(game), 1).peak);
      await pause(0);
    }
    return peaks;
  });

/** The faded value at each frame of a drive past pickets that come `perSecond`. */
export const fence = (host: Host, framesPerSecond: number, perSecond: number, flashLimit: boolean) =>
  inGame(host, { flashLimit }, async (game) => {
    const sun = game.light(
      { toLight: [0, 0, -1], angularDiameterDeg: 1 },
      { flare: SPOTS, fadeInSeconds: 0.1, fadeOutSeconds: 0.2 },
    );
    for (let picket = 0; picket < 3 * perSecond; picket++) game.box([picket + 0.75, 0, -5], [0.5, 9, 0.001]);
    await ready(game);
    game.frame(1);
    return Array.from({ length: framesPerSecond * 2 }, (_, frame) => {
      game.setEyes([{ position: [((frame + 1) / framesPerSecond) * perSecond, 0, 0] }]);
      game.frame(1 / framesPerSecond);
      return texel(game, sun).faded;
    });
  });

export const jitter = (host: Host, method: keyof typeof METHODS) =>
  inGame(host, {}, async (game) => {
    game.setTarget('rgba8');
    const sun = game.light({ toLight: [0, 0, -1], angularDiameterDeg: 30, method: METHODS[method]() }, AT_ONCE);
    game.box([-20, 0, -10], [40.1, 40, 0.001]);
    const values = [];
    for (const [x, y] of [
      [0, 0],
      [0.5, 0.5],
      [-0.5, 0.25],
      [0.25, -0.5],
      [-0.25, -0.25],
    ]) {
      game.setEyes([{ shift: [(x * 2) / WIDTH, (y * 2) / HEIGHT] }]);
      await runUntilSettled(game, 4);
      values.push(texel(game, sun).raw);
    }
    return values;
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
    if (host !== 'plain') game.frame();
    const second = game.light({ ...LAMP, method: METHODS[method]() }, slow);
    const after = spot(shoot(game), 0).peak;
    return { before, after, reading: readVisibility(game.core, second.entity(), game.viewOf(0))?.value ?? 0 };
  });

export async function createAndDispose(host: Host, cycles: number) {
  let live!: Set<object>;
  return inGame(host, { prepare: (gl) => (live = trackObjects(gl)) }, async (game) => {
    game.setTarget('rgba8');
    game.box([10, 2.5, -10], [10, 10, 0.001], { solid: false });
    await ready(game);
    const before = shoot(game, false);
    const counts = [];
    const methods = Object.values(METHODS);
    for (let cycle = 0; cycle < cycles; cycle++) {
      const things = [game.light({ ...LAMP, method: methods[cycle % methods.length]() }, AT_ONCE), halfWall(game)];
      game.frame();
      readVisibility(game.core, things[0].entity(), game.viewOf(0));
      game.frame();
      for (const thing of things) thing.remove();
      game.detach();
      counts.push(live.size);
      game.attach();
    }
    await ready(game);
    return { counts, difference: difference(before, shoot(game)) };
  });
}

export const lostContext = (host: Host) =>
  inGame(host, {}, async (game) => {
    const picture = new ImageData(new Uint8ClampedArray([0, 0, 255, 255]), 1);
    setImage(game.device, 'blue', picture);
    const flare = createFlare({
      version: 1,
      elements: [RED_SPOT, GREEN_SPOT, { kind: 'image', image: 'blue', position: 1 }],
    });
    const lamp = game.light(LAMP, { flare, fadeInSeconds: 1, fadeOutSeconds: 1 });
    const wall = halfWall(game);
    await ready(game);
    const settled = shoot(game, true, 9);
    wall.move([5, 2.5, -10]);
    game.frame(0.2);
    const midFade = texel(game, lamp).faded;
    wall.move([10, 2.5, -10]);
    await loseAndRestore(game.gl, () => host === 'babylon' || game.frame());
    // three.js forgets its clear colour with the context.
    (game as any).renderer?.setClearColor(0x1a1a1a, 1);
    await ready(game);
    return { midFade, peak: spot(settled, 0).peak, difference: difference(settled, shoot(game, true, 9)) };
  });

export const badData = (host: Host) => {
  const problems: string[] = [];
  return inGame(host, { onProblem: ({ message }) => problems.push(message) }, async (game) => {
    const good = game.light(LAMP, AT_ONCE);
    const bad = game.light({ position: [Number.NaN, 0, -9] }, AT_ONCE);
    const wall = game.box([Number.NaN, 0, -10], [6, 6, 0.1]);
    await ready(game);
    const unharmed = texel(game, good).raw;
    bad.move([-9, 0, -9]);
    wall.move([5, 2.5, -10]);
    game.frame();
    return { problems, unharmed, mended: [texel(game, bad).raw, texel(game, good).raw] };
  });
};

export const removal = (host: Host) =>
  inGame(host, {}, async (game) => {
    const lights = Array.from({ length: 9 }, (_, i) => game.light({ position: [i - 4, 0, -9] }, AT_ONCE));
    const wall = game.box([0, 0, -5], [20, 20, 1]);
    await ready(game);
    for (const thing of [wall, ...lights.filter((_, i) => i % 3)]) thing.remove();
    game.frame();
    const { data } = read(game.gl, getVisibilityTexture(game.device, game.viewOf(0)), 9, 1);
    return {
      lit: Array.from(data).filter((_, i) => i % 4 === 0),
      counts: [game.core.components.LightSource, game.core.components.Occluder].map(
        (kind) => query(game.core.world, [kind]).length,
      ),
    };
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
