import { createFlare, parseLens } from 'ecs-flare';
import { type CompiledFlare, DIRECT, focusOf, LensPlan } from 'ecs-flare/internal';
import { describe, expect, test } from 'vitest';
import { OPTICAL_BENCH, PBRT, ZEMAX } from './lens-samples.js';

const { focalLengthMm: FOCAL_LENGTH } = parseLens(ZEMAX);
const withGlass = (glass: string, catalogues = '') => `GCAT ${catalogues}\n${ZEMAX.replace(/SF5.*/, glass)}`;
const flatFront = ZEMAX.replace('CURV 1.6E-002', 'CURV 0');
const COVERED = OPTICAL_BENCH.replace('Bf\t97\t97', 'Bf\t95\t150').replace(
  '[notes]',
  '5\tCG\t2\t1.5\t44\t64\n6\tCG\t1\t\t44',
);

test.each([
  [
    'distances from the surface before',
    '62.5 0 1.5168 25\n-45.45454545 4 1.6727 25\n-128 2.5 1 25\n0 2 0 20',
    'surface before',
  ],
  ['the same behind a stop', '0 0 0 20\n62.5 2 1.5168 25\n-45.45454545 4 1.6727 25\n-128 2.5 1 25', 'surface before'],
  ['a stop that touches the first glass', PBRT.replace('0 2 0 20', '0 0 0 20'), /^[^.]*Abbe[^.]*\.$/],
  ['a line with the focal length', `100\n${PBRT}`, 'Abbe'],
  ['five columns', '0 2 0 0 20\n62.5 4 1.5168 64 25\n-45.45454545 2.5 1.6727 32 25\n-128 97 0 0 25', null],
  ['exponents', '0E0 2 0 20\n6.25E+01 4 1.5168 25\n-4.545454545E+01 2.5 1.6727 25\n-1.28E+02 0 1 25', 'Abbe'],
  [
    'a term in r² of Optical Bench',
    `${OPTICAL_BENCH.replace('62.5', 'Infinity')}[constants]\nAsphericalA2\n[aspherical data]\n2\tInfinity\t0\t8e-3`,
    'aspheric',
  ],
  ['one of an even asphere', flatFront.replace('STANDARD', 'EVENASPH\nPARM 1 8e-3'), 'aspheric'],
  ['one of an odd asphere', flatFront.replace('STANDARD', 'ODDASPHE\nPARM 2 8e-3'), 'aspheric'],
  [
    'one of an extended asphere',
    flatFront.replace('STANDARD', 'XASPHERE\nXDAT 1 4\nXDAT 2 10\nXDAT 3 0.8'),
    'aspheric',
  ],
  ["a spreadsheet's error for a label", OPTICAL_BENCH.replace('3\t-45', '#N/A\t-45'), '2 settings'],
  [
    'odd terms beside the constant for one in r²',
    `${OPTICAL_BENCH}[constants]\nAsphericalA2\nAsphericalOddCount\t1\n[aspherical data]\n2\t62.5\t0\t8e-3`,
    'aspheric',
  ],
  ['a last row for the sensor', `${PBRT.replace('-128 0', '-128 97')}0 0 0 43`, /^[^.]*Abbe[^.]*\.$/],
  ['commas', PBRT.replace(/(?<=\d)[ \t]+/g, ','), 'Abbe'],
  ['commas and spaces', PBRT.replace(/(?<=\d)[ \t]+/g, ', '), 'Abbe'],
  ['semicolons and quotes', PBRT.replace(/(-?[\d.]+)[ \t]*/g, '"$1";'), 'Abbe'],
  ['a skipped number', ZEMAX.replace('SURF 6', 'SURF 7'), 'no surface 6'],
  ['a pupil and no diameters', ZEMAX.replace('FNUM 5', 'ENPD 20').replace(/DIAM.*/g, ''), 'estimated'],
  ['numbers beside an unknown glass', withGlass('HOUSE 0 0 1.6727 32.21'), '"HOUSE" is unknown'],
  ['stale numbers beside a known glass', withGlass('SF5 0 0 1.7 30'), 'The file states 1.7'],
])('a file with %s gives the doublet', (_, text, warning) => {
  const { focalLengthMm, element, warnings } = parseLens(text);
  expect([focalLengthMm, element.surfaces.length]).toEqual([expect.closeTo(FOCAL_LENGTH, 3), 4]);
  expect(warnings.join(' ')).toMatch(warning ?? /^$/);
});

test.each([
  ['F2', 'SCHOTT CDGM', 1.62004],
  ['F2', 'CDGM_2022 SCHOTT', 1.61293],
  ['F2', '', 1.62004],
  ['K-LaFK50(M)', 'SCHOTT', 1.76831],
])('the glass %s under the catalogues "%s" has the index %f', (glass, catalogues, ior) => {
  expect(parseLens(withGlass(glass, catalogues)).element.surfaces[2].ior).toBe(ior);
});

test.each([
  ['F5 0 0 1.62435 35.9', 'SCHOTT CDGM', 1.62435, /^$/],
  ['F5 0 0 1.62435 35.9', 'SCHOTT', 1.60342, /The file states 1.62435/],
  ['F5', 'CDGM\nGCAT MISC', 1.62435, /^$/],
  ['BK8 0 0 1.5 40', 'SCHOTT', 1.54678, /from LZOS, which GCAT does not name/],
  ['BK8 0 0 1.52015 63.7', 'SCHOTT', 1.52015, /numbers beside it are used/],
  ['S-TIM25 0 0 1.7 30', 'SCHOTT', 1.6727, /The file states 1.7/],
  ['001291', '', 2.001, /^$/],
  ['L-TIM28_MOLD 0 0 1.5 40', 'OHARA', 1.68948, /taken for L-TIM28, .* Moulding lowers/],
  ['L-TIM28_MOLD 0 0 1.6851 30.9', 'OHARA', 1.6851, /numbers beside it are used/],
  ['D-ZK3M', 'CDGM', 1.58913, /taken for D-ZK3,/],
  ['K-VC80_M', 'SUMITA', 1.68983, /^$/],
])('the glass "%s" under the catalogues %j has the index %f', (glass, catalogues, ior, warning) => {
  const { element, warnings } = parseLens(withGlass(glass, catalogues));
  expect(element.surfaces[2].ior).toBeCloseTo(ior, 4);
  expect(warnings.filter((text) => text.includes('glass')).join(' ')).toMatch(warning);
});

/** The doublet, with two lines for its glasses. They are those of surfaces 3 and 4, and surface 5 is in air. */
const withGlasses = (crown: string, flint: string) => ZEMAX.replace(/SF5.*/, flint).replace(/N-BK7.*/, crown);

test.each([
  ['a pickup from a later surface', '___BLANK 2 4 1.5 40', 'SF5', [1.6727, 32.21], /^$/],
  ['the same under a stale name', 'N-BK7 2 4 1.5168 64.17', '___BLANK 1 0 1.65 33.8', [1.65, 33.8], /^$/],
  ['a named pickup from no surface', 'N-BK7 2 9', 'SF5', [1.5168, 64.17], /surface 9, which the file lacks/],
  ['an offset', 'N-BK7 4 0 1.5168 64.17 0 0 0 0 0.01 -2', 'SF5', [1.5268, 62.17], /^$/],
  ['a pickup of one', 'SF5 2 4', 'SF5 4 0 1.5 40 0 0 0 0 -2E-3 0.5', [1.6707, 32.71], /^$/],
  ['an offset that is turned off', 'N-BK7 0 0 1.5 40 0 0 0 0 0.01 -2', 'SF5', [1.5168, 64.17], /^$/],
])('%s gives its glass', (_, crown, flint, glass, warning) => {
  const { element, warnings } = parseLens(withGlasses(crown, flint));
  const { ior = 1, abbe = 0 } = element.surfaces[1];
  expect([ior, abbe]).toEqual(glass);
  expect(warnings.filter((text) => text.includes('glass')).join(' ')).toMatch(warning);
});

test('a pickup of air is air', () => {
  expect(parseLens(ZEMAX.replace('DISZ 97', 'DISZ 97\nGLAS ___BLANK 2 1 1.5 40'))).toEqual(parseLens(ZEMAX));
});

test.each([
  ['___BLANK 2 9 1.5 40', 'SF5', 'surface 3 (line 20) picks up the glass of surface 9, which the file lacks'],
  ['___BLANK 2 4 1.5 40', '___BLANK 2 3 1.5 40', 'picks up the glass of surface 3, which has none of its own'],
  ['N-BK7 4 0 1.5 40', 'SF5', 'the glass of surface 3 (line 20) has no index offset'],
])('the glasses "%s" and "%s" are refused', (crown, flint, message) => {
  expect(() => parseLens(withGlasses(crown, flint))).toThrow(message);
});

/** Two glasses with a stop between them. `air` gives what a row in air has for its Abbe number, from that of the glass before. */
function twoGlasses(isAbbeLast: boolean, air: (glass: number) => unknown) {
  const row = (start: string, diameter: number, abbe: unknown) =>
    isAbbeLast ? `${start} ${diameter} ${abbe}` : `${start} ${abbe} ${diameter}`;
  const rows = [row('80 4 1.6', 40, 58), row('-400 5 1', 38, air(58)), row('0 5 0', 30, air(58))];
  return [...rows, row('70 3 1.7', 36, 30), row('200 0 1', 35, air(30))].join('\n');
}

describe.each([true, false])('five columns, with the Abbe number last: %s', (isAbbeLast) => {
  const heading = `# radius, thickness, n, ${isAbbeLast ? 'aperture, V-no' : 'Abbe, diameter'}\n`;
  test.each([
    ['0 for air', twoGlasses(isAbbeLast, () => 0)],
    ['1 for air', twoGlasses(isAbbeLast, () => 1)],
    ["air's own Abbe number", twoGlasses(isAbbeLast, () => 89.3)],
    ['none for air', twoGlasses(isAbbeLast, () => '')],
    ['a heading', heading + twoGlasses(isAbbeLast, (glass) => glass)],
  ])('are told apart by %s', (_, text) => {
    const { surfaces } = parseLens(text).element;
    expect(surfaces.map(({ semiDiameterMm }) => semiDiameterMm * 2)).toEqual([40, 38, 30, 36, 35]);
    expect(surfaces.flatMap(({ abbe }) => abbe ?? [])).toEqual([58, 30]);
  });

  test('are refused where one row in air lacks a field', () => {
    const text = twoGlasses(isAbbeLast, () => 0).replace('-400 5', '-400');
    expect(() => parseLens(text)).toThrow('surface 2 (line 2) has 4 fields');
  });

  test('are refused where nothing tells them apart', () => {
    expect(() => parseLens(twoGlasses(isAbbeLast, (glass) => glass))).toThrow('fourth and fifth columns');
  });
});

test.each([
  ['air of index 0', '80 4 1.6 20\n-400 10 0 20\n70 3 1.6 12\n200 60 0 14', 2, 4],
  ['a flat last row at the sensor', '60 4 1.6 20\n-300 81.5 1 18\n0 0.01 1 60', 1, 2],
  ['a fixed stop of Optical Bench', OPTICAL_BENCH.replace('\tAS\t', '\tFS\t'), 0, 4],
])('a file with %s and no stop gets one at its tightest rim, and a warning', (_, text, stop, count) => {
  const { element, warnings } = parseLens(text);
  expect([element.surfaces.findIndex((surface) => surface.stop), element.surfaces.length]).toEqual([stop, count]);
  expect(warnings.join(' ')).toContain(`so it is estimated: the iris is put at surface ${stop + 1}`);
});

test.each([
  ['in glass', '60 2 1.62 12\n0 2 1.62 10\n-58 0 1 12', 1],
  ['of index 1 where air is 0', '60 2 1.62 12\n-58 2 0 12\n0 2 1 10\n90 2 1.5 12\n-90 0 0 12', 2],
])('a flat surface %s is the stop', (_, text, index) => {
  expect(parseLens(text).element.surfaces.findIndex(({ stop }) => stop)).toBe(index);
});

test('settings keep their columns past an empty cell, and need no focal length of their own', () => {
  const gapAt = (text: string, setting: number) => parseLens(text, { setting }).element.surfaces[0].thicknessMm;
  const holed = OPTICAL_BENCH.replace('d1\t2\t6', 'd1\t2\t\t7').replace('100\t100', '100\t100\t100');
  expect(() => gapAt(holed, 1)).toThrow('surface 1 (line 11) has no thickness');
  expect(gapAt(holed.replace('97\t97', '97'), 2)).toBe(7);
  expect(gapAt(OPTICAL_BENCH.replace('100\t100', '100'), 1)).toBe(6);
  expect(gapAt(OPTICAL_BENCH.replace(/^(Focal Length|F-Number|d0|d1|Bf)\t/gm, '$&\t'), 1)).toBe(6);
});

test('a back focal length is not taken for the focal length', () => {
  expect(parseLens(`# back focal length: 50\n${PBRT}`).warnings.join(' ')).not.toContain('states');
});

test.each([
  ...['Tele, EFL=50mm, F/5.6', 'f = 50 mm', 'focal length (mm): 50', 'Focal length of 5 cm'].map(
    (text) => `# ${text}\n${PBRT}`,
  ),
  `NOTE 0 Focal length: 50\nNOTE 0 More\n${ZEMAX}`,
  OPTICAL_BENCH.replace('Length\t100', 'Length\t50 mm'),
  `50\n${PBRT}`,
  `# Scaled to 50 mm from 100 mm\n${PBRT}`,
  OPTICAL_BENCH.replace('Length\t100', 'Length\t50'),
])('a stated focal length that is not ours gets a warning with both: %#', (text) => {
  expect(parseLens(text).warnings.join(' ')).toMatch(
    /states a focal length of 50 mm, but its surfaces give (99|100)\./,
  );
});

test('a close setting keeps its sensor, and its light is drawn where the lens images it', () => {
  const { element, warnings } = parseLens(COVERED, { setting: 1 });
  expect(
    focusOf(element.surfaces.map((surface) => ({ ior: 1, abbe: 0, ...surface })) as never).backFocusMm,
  ).toBeLessThan(-50);
  expect([element.surfaces.at(-1)?.thicknessMm, warnings.at(-1)]).toEqual([
    1,
    expect.stringContaining('close setting'),
  ]);
  const { lens } = createFlare({ version: 1, elements: [element] }) as CompiledFlare;
  const { tracer, imageScaleMm, focalLengthMm } = new LensPlan(lens!.optics);
  // The middle of the blur that a light makes on the sensor.
  tracer.aim(0.02);
  const landings = Array.from({ length: 4001 }, (_, i) =>
    tracer.trace(DIRECT, i / 100 - 20, 0) ? [] : [tracer.x],
  ).flat();
  expect((Math.min(...landings) + Math.max(...landings)) / 2 / 0.02 / imageScaleMm).toBeCloseTo(1, 1);
  expect(imageScaleMm / focalLengthMm).toBeGreaterThan(1.3);
});

test('a lens of 6 mm gets a small sensor', () => {
  const small = PBRT.replace(/^(\S+)\s+(\S+)\s+(\S+)\s+(\d+)/gm, (row, r, t, n, d) =>
    r === '#' ? row : `${r * 0.06} ${t * 0.06} ${n} ${d * 0.06}`,
  );
  expect(parseLens(small).element.sensorMm).toBeLessThan(8);
});

test('a row that starts with an error is refused, and so is a chain of 30,000 pickups', () => {
  expect(() => parseLens(PBRT.replace('62.5', '#N/A'))).toThrow('the radius of surface 2 (line 4) is "#N/A"');
  const chain = Array.from({ length: 30_000 }, (_, i) => `SURF ${i}\nGLAS BK7 2 ${i - 1}\n`).join('');
  expect(() => parseLens(chain)).toThrow('it has 29998 surfaces');
});
