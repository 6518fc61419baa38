import { createFlare, type FlareInput } from 'ecs-flare';
import { type Game, HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, type Picture, RED_SPOT, shoot, spot } from '../games/probe.js';
import { type Host, inGame, ready } from '../games/rig.js';

/** The intensity of each flare. A WebGPU target is read in bytes, so its light must stay below 1. */
const DIM = 0.4;

/** Gives a game with a linear target to `body`, with what shows a flare on a lamp of radius 1. */
const withLamp = <Result>(
  host: Host,
  body: (show: (flare: object, position: number[], seconds?: number) => Picture) => Result,
  options = {},
) =>
  inGame(host, options, async (game) => {
    game.setTarget('rgba16f');
    // A light behind the eye, whose flare takes the first rows of the table.
    const other = createFlare({ version: 1, elements: [{ ...RED_SPOT, scaleByScreen: [[0, 0]] }] });
    game.light({ position: [0, 0, 20] }, { flare: other });
    await ready(game);
    let last: { flare: object; light: ReturnType<Game['light']> } | undefined;
    return body((flare, position, seconds) => {
      if (last?.flare !== flare) {
        last?.light.remove();
        const made = createFlare({ version: 1, intensity: DIM, ...flare } as FlareInput);
        last = { flare, light: game.light({ position, radius: 1 }, { ...AT_ONCE, flare: made }) };
      }
      last.light.move(position);
      return shoot(game, true, seconds);
    });
  });

/** The linear light that a flare has added at a pixel from the picture's centre, over `DIM`. The first pixel has none. */
const addedAt = ({ data }: Picture, x: number, y = 0) =>
  [0, 1, 2].map((i) => (data[((HEIGHT / 2 + y) * WIDTH + WIDTH / 2 + x) * 4 + i] - data[i]) / 255 / DIM);

/** Where a lamp is 90 pixels left of the centre, so that each 0.25 of `position` is 22.5 pixels. */
const LEFT = [-25, 0, -20];

export const gradient = (host: Host) =>
  withLamp(host, (show) => {
    const series = {
      count: 3,
      spread: 2,
      gradient: [
        [0, '#f00'],
        [1, 0, 0.5, 1],
      ],
    };
    const picture = show({ elements: [{ ...RED_SPOT, tint: [1, 1, 0.5], series }] }, LEFT);
    return [-90, 0, 90].map((x) => addedAt(picture, x));
  });

/** The middle of each of five copies, in pixels from the picture's centre. */
export const scatter = (host: Host) =>
  withLamp(host, (show) =>
    [0, 0.2, 0.4].map((scatter) => {
      const picture = show({ elements: [{ ...RED_SPOT, size: 0.1, series: { count: 5, spread: 2, scatter } }] }, LEFT);
      const copies = [-90, -45, 0, 45, 90].map((at) => spot(picture, 0, (x) => Math.abs(x - WIDTH / 2 - at) < 20));
      return { xs: copies.map(({ x }) => x - WIDTH / 2), ys: copies.map(({ y }) => y - HEIGHT / 2) };
    }),
  );

/** The peak and the width of an element with curves and of one without, as the light goes outward and then upward. */
export const byScreen = (host: Host) =>
  withLamp(host, (show) => {
    const brightnessByScreen = [
      [0.2, 0.5],
      [0.4, 2],
      [0.4, 3],
      [0.8, 1],
    ];
    const scaleByScreen = [
      [0, 1],
      [1, 2],
    ];
    const still = { ...RED_SPOT, movement: 0 };
    const elements = [
      { ...still, offset: [0.5, 0], tint: [0, 0.8, 0] },
      { ...still, brightnessByScreen, scaleByScreen },
    ];
    const flare = { elements, edgeFade: 0 };
    return [
      [0.1, 0],
      [-0.3, 0],
      [0.6, 0.2],
      [0.1, 0.9],
    ].map(([x, y]) => {
      const picture = show(flare, [(x * 20 * WIDTH) / HEIGHT, y * 20, -20]);
      const [curved, plain] = [spot(picture, 0), spot(picture, 1)];
      return [curved.peak / plain.peak, curved.wide / plain.wide];
    });
  });

/** The light of a shape with a radius of 60 pixels, at each pixel to the right of its centre. */
export const profiles = (host: Host, elements: object[]) =>
  withLamp(host, (show) =>
    elements.map((element) => {
      const picture = show({ elements: [{ size: 120 / HEIGHT, resolution: 'full', ...element }] }, [0, 0, -20]);
      return Array.from({ length: 62 }, (_, x) => addedAt(picture, x)[0]);
    }),
  );

/** A flare's width over that at the reference, with the lamp at half and at twice the distance. */
export const disc = (host: Host) =>
  withLamp(host, (show) =>
    [1, 0.5].map((discExponent) => {
      const flare = { elements: [RED_SPOT], referenceDisc: 0.05, discExponent };
      const plain = spot(show({ elements: [RED_SPOT] }, [0, 0, -20]), 0).wide;
      return [20, 10, 40].map((distance) => spot(show(flare, [0, 0, -distance]), 0).wide / plain);
    }),
  );

/** The peak and the width of a shimmering flare over those of a steady one, in some frames. */
export const shimmer = (host: Host) =>
  withLamp(host, (show) => {
    const steady = spot(show({ elements: [RED_SPOT] }, LEFT), 0);
    const flare = { elements: [RED_SPOT], shimmer: { intensityVariation: 0.5, sizeVariation: 0.25 } };
    const spots = [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0].map((seconds) => spot(show(flare, LEFT, seconds), 0));
    return { peaks: spots.map(({ peak }) => peak / steady.peak), widths: spots.map(({ wide }) => wide / steady.wide) };
  });

/** The light of a lens's traced ghosts with a curve, and with a shimmer in two frames, over that with neither. */
export const lens = (host: Host, element: object) =>
  withLamp(
    host,
    (show) => {
      const sumOf = (flare: object) => spot(show(flare, LEFT, 0.1), 0).sum;
      const red = { ...element, tint: [1, 0, 0], intensity: 8, keep: 2, grid: 4, standIn: 0 };
      const plain = sumOf({ elements: [red] });
      const shimmering = { elements: [red], shimmer: { intensityVariation: 1 } };
      const curved = {
        elements: [
          {
            ...red,
            brightnessByScreen: [
              [0, 1],
              [0.5, 2],
            ],
          },
        ],
      };
      return [curved, shimmering, shimmering].map((flare) => sumOf(flare) / plain);
    },
    { lenses: true },
  );

/** In a still scene with no call of the game's: how often a shimmering flare changes, and what `needsFrame` says. */
export const onDemand = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    const flare = createFlare({ version: 1, elements: [RED_SPOT], shimmer: { sizeVariation: 0.5 } });
    const light = game.light({ position: LEFT }, { ...AT_ONCE, flare });
    await ready(game);
    const frames = [0, 1, 2, 3].map(() => [spot(shoot(game, true, 0.1), 0).wide, game.flares.needsFrame()]);
    light.move([0, 0, 20]);
    game.frame(0.1);
    return {
      widths: new Set(frames.map(([width]) => width)).size,
      needsFrame: [...frames.map(([, asks]) => asks), game.flares.needsFrame()],
    };
  });
