import { addLampShape } from 'ecs-flare';
import { seededRandom, sunCameraOf } from 'ecs-flare/internal';
import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createRig } from '../../ecs-flare/test/rig.js';
import { BLEND, type Blend, darken } from '../src/planning/darken.js';
import { EngineTile, projectTile, TILES_WIDTH, TileShelves } from '../src/planning/engine-tiles.js';
import { listCells, outerCorners, placeCells } from '../src/planning/shape-cells.js';
import { layOutTiles } from '../src/planning/tiles.js';

/** Whether any two of some rectangles, each as left, bottom, right and top, share a texel. */
const overlaps = (all: number[][]) =>
  all.some((a, i) => all.slice(0, i).some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]));

/** One channel of what a blend makes of a colour of 0.3, with an alpha of 0.6, over a background. */
function blend({ equation, source, destination }: Blend, background: number) {
  const factors: Record<number, number> = {
    [BLEND.zero]: 0,
    [BLEND.one]: 1,
    [BLEND.source]: 0.3,
    [BLEND.oneMinusSource]: 0.7,
    [BLEND.sourceAlpha]: 0.6,
    [BLEND.oneMinusSourceAlpha]: 0.4,
    [BLEND.destination]: background,
    [BLEND.oneMinusDestination]: 1 - background,
  };
  const [front, back] = [0.3 * factors[source], background * factors[destination]];
  return equation === BLEND.add ? front + back : back - front;
}

test.each([
  ['normal', 'sourceAlpha', 'oneMinusSourceAlpha'],
  ['premultiplied', 'one', 'oneMinusSourceAlpha'],
  ['additive', 'sourceAlpha', 'one'],
  ['multiplying', 'destination', 'zero'],
  ['subtractive', 'zero', 'oneMinusSource'],
  ['screening', 'oneMinusDestination', 'one'],
] as const)('a %s blend is darkened to leave, of white, what it lets through of a background', (_name, from, to) => {
  const theirs = { equation: BLEND.add, source: BLEND[from], destination: BLEND[to] };
  const ours = darken(
    { ...theirs, writesColor: true, writesDepth: false, blends: true },
    { passes: null, byDepth: false },
  );
  expect(blend(ours, 1)).toBeCloseTo(blend(theirs, 1) - blend(theirs, 0), 9);
});

test('sun maps take as few columns as the largest texture allows, and too many are refused', () => {
  const layOut = (count: number) => {
    const tiles = { rows: 0, columns: 0, holds: null };
    layOutTiles(tiles, { mapSize: 32, count } as any, 4096);
    return [tiles.columns, tiles.rows];
  };
  expect([1, 128, 129].map(layOut)).toEqual([
    [1, 1],
    [1, 128],
    [2, 128],
  ]);
  expect(() => layOut(128 * 128 + 1)).toThrow('at most 16384 here');
});

test('the tiles that an engine draws stay apart and inside their texture', () => {
  const [random, shelves] = [seededRandom(3), new TileShelves()];
  const areas = Array.from({ length: 200 }, () => {
    const engineTile = new EngineTile({ mapSize: 8 + Math.floor(random() * 120) } as any, 0, false);
    shelves.place(engineTile);
    const [x, y, width, height] = engineTile.area;
    return [x, y, x + width, y + height];
  });
  expect([overlaps(areas), areas.filter(([, , right]) => right > TILES_WIDTH)]).toEqual([false, []]);
});

test.each([1, 2, 3])('shapes shrink until all fit in the atlas, with their gutters apart; seed %i', (seed) => {
  const random = seededRandom(seed);
  const side = () => 2 ** (7 + Math.floor(random() * 4));
  const shapes = Array.from({ length: 40 }, (_, id) => ({
    width: side(),
    height: side(),
    fields: { id, engineTiles: id % 2 },
  }));
  const cells = [...listCells([{ shapes } as any], { images: new Map() } as any).values()];
  const [width, height] = placeCells(cells, 2048);
  const corners = cells.map(outerCorners);
  expect([cells.length, Math.max(width, height) <= 2048, overlaps(corners)]).toEqual([40, true, false]);
  expect(
    corners.filter(([left, bottom, right, top]) => left < 0 || bottom < 0 || right > width || top > height),
  ).toEqual([]);
});

test("an engine tile in pixels has the picture's scale along both axes of a tube", () => {
  const { flares, view, light, frame } = createRig();
  addLampShape(flares, light({ position: [0, 0, -10] }), { axisX: [1, 0, 0], axisY: [0, 0.1, 0], axisZ: [0, 0, 0.1] });
  frame();
  const tile = new EngineTile({ mapSize: 32 } as never, 0, false);
  new TileShelves().placeInPixels(tile, view.frame.discs[0], view.frame);
  projectTile(tile, sunCameraOf(view.sunCameras, view.selection.lights[0]), view.camera.inverse, view.frame);
  const [x, y] = vec3.transformMat4([], [0.5, 0.05, -5], tile.projection as never);
  // In the picture, that point is 36 pixels to the right of the lamp and 3.6 above it.
  expect([(x * tile.viewport[2]) / 2, (y * tile.viewport[3]) / 2]).toEqual([expect.closeTo(36), expect.closeTo(3.6)]);
});
