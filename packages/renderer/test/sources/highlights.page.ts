// The search is given pictures that are painted here, as a plain view's `colorTexture`.
import { configureFlares, configureView, createFlare, needsFrame, resetFades } from 'ecs-flare';
import { type Game, type GameOptions, HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, type Picture, shoot, trackObjects } from '../games/probe.js';
import { type Host, inGame, LAMP, loseAndGoOn } from '../games/rig.js';

/** One small disc in its light's colour. */
const DISC = { kind: 'circle', rim: 0, grain: 0, softness: 0.5, size: [0.08, 0.08], intensity: 0.2 } as const;
const DOT = createFlare({ version: 1, elements: [DISC] });

type Paint = (x: number, y: number) => number | number[];

const disc =
  (cx: number, cy: number, radius: number, color: number | number[] = 60): Paint =>
  (x, y) =>
    Math.hypot(x - cx, y - cy) <= radius ? color : 0;

/** With soft edges, as antialiasing gives. `angle` is in radians. */
const bar =
  (cx: number, cy: number, length: number, width: number, angle = 0, level = 60): Paint =>
  (x, y) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [along, across] = [(x - cx) * cos + (y - cy) * sin, (y - cy) * cos - (x - cx) * sin];
    return Math.abs(along) > length / 2 ? 0 : level * Math.min(Math.max(width / 2 + 0.5 - Math.abs(across), 0), 1);
  };

const ring =
  (cx: number, cy: number, radius: number): Paint =>
  (x, y) =>
    Math.abs(Math.hypot(x - cx, y - cy) - radius) < 1.5 ? 60 : 0;

const all =
  (...paints: Paint[]): Paint =>
  (x, y) =>
    paints.map((paint) => paint(x, y)).find((color) => color !== 0) ?? 0;

/** Makes the game's colour texture, and returns what fills it. */
function createPainter({ gl, webgpu }: Game, width = WIDTH, height = HEIGHT) {
  const floats = new Float32Array(width * height * 4);
  const usage = webgpu ? GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST : 0;
  const texture =
    webgpu?.device().createTexture({ format: 'rgba32float', size: [width, height], usage }) ?? gl.createTexture();
  function paint(colorAt: Paint) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const color = colorAt(x + 0.5, y + 0.5);
        const at = ((webgpu ? height - 1 - y : y) * width + x) * 4;
        if (typeof color === 'number') floats.fill(color, at, at + 3);
        else floats.set(color, at);
      }
    }
    if (webgpu) {
      webgpu
        .device()
        .queue.writeTexture({ texture: texture as GPUTexture }, floats, { bytesPerRow: width * 16 }, [width, height]);
      return;
    }
    // Its filters stay WebGL's own, which ask for mipmaps that it lacks.
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, width, height, 0, gl.RGBA, gl.FLOAT, floats);
  }
  return { texture, paint };
}

/** The light that flares have added to the target's grey: its sum, its r, g and b, and its centre. */
function lightIn({ data, width }: Picture, counts = (_x: number, _y: number) => true) {
  const light = { sum: 0, rgb: [0, 0, 0], x: 0, y: 0 };
  for (let i = 0; i < data.length; i++) {
    const [x, y] = [((i >> 2) % width) + 0.5, Math.floor((i >> 2) / width) + 0.5];
    const value = (data[i] - data[2]) / 255;
    if (i % 4 === 3 || Math.abs(value) < 2e-4 || !counts(x, y)) continue;
    light.rgb[i % 4] += value;
    light.sum += value;
    light.x += value * x;
    light.y += value * y;
  }
  return { ...light, x: light.x / light.sum, y: light.y / light.sum };
}

interface Stage {
  game: Game;
  /** Paints, and runs a frame. */
  step(paint: Paint, seconds?: number): Picture;
  /** The same after a cut. */
  still(paint: Paint): Picture;
}

function onStage<Result>(
  host: Host,
  options: GameOptions,
  body: (stage: Stage) => Result,
  [width, height] = [WIDTH, HEIGHT],
) {
  const view = { ...options.view };
  return inGame(host, { ...options, view, highlights: { flare: DOT, ...options.highlights } }, (game) => {
    const { texture, paint } = createPainter(game, width, height);
    if (width !== WIDTH) game.resize(width, height, 1);
    view.colorTexture = texture;
    game.setTarget('rgba16f');
    const step = (colorAt: Paint, seconds?: number) => {
      paint(colorAt);
      return shoot(game, true, seconds);
    };
    const still = (colorAt: Paint) => {
      if (game.viewOf(0)) resetFades(game.viewOf(0));
      return step(colorAt);
    };
    return body({ game, step, still });
  });
}

const largestStep = (values: number[]) =>
  Math.max(...values.slice(1).map((value, i) => Math.abs(value / values[i] - 1)));

export const oneSpot = (host: Host) =>
  onStage(host, {}, ({ still }) => {
    const places = [
      [72, 40],
      [80, 48],
      [79.3, 41.7],
      [96.6, 63.2],
      [200.2, 100.9],
    ];
    const found = places.map(([x, y]) => lightIn(still(disc(x, y, 3))));
    const sumOf = (paint: Paint) => lightIn(still(paint)).sum / found[0].sum;
    const { rgb } = lightIn(still(disc(80, 48, 3, [80, 40, 8])));
    return {
      worstPlace: Math.max(...found.map(({ x, y }, i) => Math.hypot(x - places[i][0], y - places[i][1]))),
      sums: found.map(({ sum }) => sum / found[0].sum),
      color: rgb.map((value) => value / rgb[0]),
      brighter: sumOf(disc(72, 40, 3, 228)),
      larger: sumOf(disc(72, 40, 6)),
      two: sumOf(all(disc(72, 40, 3), disc(168, 104, 3))),
    };
  });

export const drifts = (host: Host) =>
  onStage(host, {}, ({ step, still }) => {
    const run = (frames: number, paintAt: (frame: number) => Paint) =>
      largestStep(Array.from({ length: frames }, (_, i) => lightIn((i ? step : still)(paintAt(i))).sum));
    return {
      disc: run(24, (i) => disc(70 + i * 0.9, 42 + i * 0.5, 3)),
      glint: run(30, (i) => disc(76 + i * 0.37, 45 + i * 0.23, 0.7, 300)),
      pair: run(60, (i) => all(disc(66 + i * 0.6, 47, 3), disc(102 - i * 0.6, 52, 3))),
      neighbours: run(40, (i) => all(disc(60 + i, 40, 3), disc(71 + i, 40, 3))),
      lamp: run(16, (i) => disc(100 + i * 1.3, 64 + i * 0.7, 17)),
      line: run(24, (i) => bar(120 + i * 0.9, 66 + i * 0.5, 40 + i * 4, 3, i * 0.06)),
    };
  });

/** For each way in which a source gives more light: the least part of its flare so far that a step keeps, and the whole rise. */
export const sweeps = (host: Host, size: number[], steps: number, maxCount = 16) =>
  onStage(
    host,
    { highlights: { maxCount } },
    ({ still }) => {
      const [width, height] = size;
      const [x, y, side] = [width / 2 + 1.3, height / 2 - 0.6, Math.min(width, height)];
      function sweep(from: number, to: number, paintAt: (value: number) => Paint) {
        const sums = Array.from(
          { length: steps },
          (_, i) => lightIn(still(paintAt(from * (to / from) ** (i / (steps - 1))))).sum,
        );
        const kept = Math.min(...sums.slice(1).map((sum, i) => sum / Math.max(...sums.slice(0, i + 1))));
        return { kept, rise: sums[steps - 1] / sums[0] };
      }
      const turned = Array.from(
        { length: steps },
        (_, i) => lightIn(still(bar(x, y, 0.8 * side, 3, (i * 3.3) / steps))).sum,
      );
      return {
        more: {
          lamp: sweep(2, 0.3 * side, (radius) => disc(x, y, radius)),
          length: sweep(6, 0.85 * width, (length) => bar(x, y, length, 3, 0.2)),
          width: sweep(2, 0.3 * side, (thickness) => bar(x, y, 0.7 * side, thickness, 0.5)),
          ring: sweep(4, 0.42 * side, (radius) => ring(x, y, radius)),
          core: sweep(20, 2e4, (level) => all(disc(x + 4, y + 3, 0.05 * side, level), disc(x, y, 0.2 * side, 20))),
          lampLevel: sweep(6, 6000, (level) => disc(x, y, 0.12 * side, level)),
          lineLevel: sweep(6, 6000, (level) => bar(x, y, 0.8 * side, 3, 1, level)),
        },
        wire: sweep(0.3 * side, 0.8 * width, (length) =>
          all(disc(0.15 * width, y, 0.14 * side), bar(0.15 * width + length / 2, y, length, 3)),
        ),
        byAngle: Math.min(...turned) / Math.max(...turned),
      };
    },
    size,
  );

/** Where the flares of large sources lie. */
export const shapes = (host: Host) =>
  onStage(host, {}, ({ still }) => {
    const partOf = (paint: Paint, counts: (x: number, y: number) => boolean) => {
      const picture = still(paint);
      return lightIn(picture, counts).sum / lightIn(picture).sum;
    };
    const { x, y } = lightIn(still(disc(141, 70, 22)));
    const line = bar(128, 72, 220, 3, 0.3);
    const zigzag: Paint = (x, y) => (x > 20 && x < 236 && Math.abs(Math.abs((x % 72) - 36) * 2 + 30 - y) < 4 ? 600 : 0);
    return {
      lamp: [x, y],
      beyondLamp: partOf(disc(141, 70, 22), (x, y) => Math.hypot(x - 141, y - 70) > 22),
      lineEnds: [partOf(line, (x) => x < 100), partOf(line, (x) => x > 156)],
      inRing: partOf(ring(128, 72, 55), (x, y) => Math.hypot(x - 128, y - 72) < 35),
      // Both have the most gain that one source can have.
      zigzag: lightIn(still(zigzag)).sum / lightIn(still(disc(80, 48, 3, 6e4))).sum,
    };
  });

export const refusals = (host: Host) =>
  onStage(host, {}, ({ game, still }) => {
    const sumOf = (paint: Paint) => lightIn(still(paint)).sum;
    const alone = sumOf(disc(164, 90, 3, 600));
    const wrong: Paint = (x, y) => ([Number.NaN, -1e4] as const)[[165.5, 20.5].indexOf(x) + (y === 90.5 ? 0 : 9)] ?? 0;
    const found = {
      wall: sumOf(() => 8),
      sky: sumOf((x, y) => (y > 70 + x * 0.13 ? 6 + y * 0.2 + 2 * Math.sin(x * 0.3) * Math.sin(y * 0.4) : 0)),
      stripOfSky: sumOf((_x, y) => (y > 124 ? 50 : 0)),
      freeWall: sumOf(bar(128, 72, 200, 100)),
      dim: sumOf(disc(164, 90, 3, 3.9)),
      onWall: sumOf(all(disc(164, 90, 3, 600), () => 8)) / alone,
      underSky: sumOf(all(disc(164, 40, 12), (_x, y) => (y > 90 ? 60 : 0))) / sumOf(disc(164, 40, 12)),
      withNaN: sumOf(all(wrong, disc(164, 90, 3, 600))) / alone,
      infinite: sumOf(disc(164, 90, 3, Infinity)) / alone,
    };
    game.light(LAMP, AT_ONCE);
    return { ...found, registered: sumOf(disc(164, 90, 20, 600)) - sumOf(() => 0) };
  });

export const strongest = (host: Host) =>
  onStage(host, { highlights: { maxCount: 3 } }, ({ step, still }) => {
    const row = (levels: number[]) => all(...levels.map((level, i) => disc(24 + i * 52, 20 + i * 25, 3, level)));
    const lit = (picture: Picture) =>
      [0, 1, 2, 3, 4].filter((i) => lightIn(picture, (x) => Math.abs(x - 24 - i * 52) < 20).sum > 0);
    const after = (levels: number[]) => lit([0, 1, 2].map(() => step(row(levels), 0.3))[2]);
    return [lit(still(row([50, 90, 40, 80, 70]))), after([85, 90, 40, 80, 70]), after([200, 90, 40, 80, 70])];
  });

export const fades = (host: Host) =>
  onStage(host, { highlights: { fadeSeconds: 0.2 } }, ({ game, step, still }) => {
    const [on, off] = [disc(80, 48, 3), () => 0];
    const whole = lightIn(still(on)).sum;
    const view = game.viewOf(0);
    const partOf = (picture: Picture) => lightIn(picture).sum / whole;
    const afterCut = needsFrame(game.core, view);
    const parts = [off, off, off, off, on, on].map((paint) => partOf(step(paint, 0.05)));
    let [frames, settled] = [0, 0];
    for (; needsFrame(game.core, view) && frames < 50; frames++) settled = partOf(step(on, 0.05));
    const cut = partOf(still(off));
    configureView(view, { exposure: 0.05 });
    const underExposed = partOf(still(on));
    configureView(view, { exposure: 2 });
    return { afterCut, parts, frames, settled, cut, underExposed, overExposed: partOf(still(disc(80, 48, 3, 30))) * 2 };
  });

/** For a flare with these fields: the light of a spot at the centre, of one half way out, and of that a moment later. */
export const withFields = (host: Host, fields: object, ofElement: object) => {
  const flare = createFlare({ version: 1, ...fields, elements: [{ ...DISC, ...ofElement }] });
  return onStage(host, { highlights: { flare } }, ({ game, step, still }) => {
    const pictures = [still(disc(128, 72, 3)), still(disc(192, 72, 3)), step(disc(192, 72, 3), 0.1)];
    const sums = pictures.map((picture) => lightIn(picture).sum);
    still(disc(192, 72, 3));
    return { sums, needsFrame: needsFrame(game.core, game.viewOf(0)) };
  });
};

/** How often the flare of a spot that blinks ten times a second starts to rise, in one second. */
export const flashes = (host: Host) =>
  onStage(host, { flashLimit: true, highlights: { fadeSeconds: 0 } }, ({ step }) =>
    [0, 6].map((dark) => {
      const sums = Array.from({ length: 20 }, (_, i) => lightIn(step(disc(80, 48, 3, i % 2 ? dark : 600), 0.05)).sum);
      return sums.filter((sum, i) => sum > sums[i - 1] && !(sums[i - 1] > sums[i - 2])).length;
    }),
  );

export const costs = (host: Host) =>
  onStage(host, { highlights: { maxCount: 64 } }, ({ game, still }) => {
    const drawsWith = (paint: Paint) => {
      const before = game.device.drawCalls;
      const { sum } = lightIn(still(paint));
      return { draws: game.device.drawCalls - before, sum };
    };
    const live = game.gl ? trackObjects(game.gl) : new Set();
    still(() => 0);
    const one = drawsWith(disc(16, 24, 3));
    const many = drawsWith((x, y) => (y < 128 ? disc(16, 24, 3)(x % 32, y % 32) : 0));
    const made = live.size;
    for (let i = 0; i < 2; i++) {
      game.setEyes([]);
      game.setEyes([{}]);
      still(() => 0);
    }
    return { moreDraws: many.draws - one.draws, flares: many.sum / one.sum, leaked: live.size - made };
  });

/** Where the flares are in two views side by side, and again on a new context or device. */
export const splitScreen = (host: Host) =>
  onStage(host, { lenses: true }, async ({ game, still }) => {
    const placesIn = (picture: Picture) =>
      [0, 1].flatMap((side) => {
        const { x, y } = lightIn(picture, (column) => column >= 128 === !!side);
        return [x, y];
      });
    const spots = all(disc(40, 100, 3), disc(200, 50, 3));
    game.setEyes([{ area: [0, 0.25, 0.5, 0.75] }, { area: [0.5, 0, 0.5, 0.5] }]);
    const before = placesIn(still(spots));
    await loseAndGoOn(host, game);
    const { texture, paint } = createPainter(game);
    paint(spots);
    for (const eye of [0, 1]) configureView(game.viewOf(eye), { colorTexture: texture });
    return [before, placesIn(shoot(game))];
  });

/** The red and the green of a white spot's flare under the world's intensity and tint, as parts of those without. */
export const underSettings = (host: Host) =>
  onStage(host, {}, ({ game, still }) => {
    const plain = lightIn(still(disc(100, 70, 3))).rgb;
    configureFlares(game.core, { intensity: 0.5, tint: [1, 0.5, 1] });
    return lightIn(still(disc(100, 70, 3)))
      .rgb.slice(0, 2)
      .map((value, i) => value / plain[i]);
  });
