import { createFlare, parseLens } from 'ecs-flare';
import { type CompiledFlare, DIRECT, focusOf, LensPlan } from 'ecs-flare/internal';
import { expect, test } from 'vitest';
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
