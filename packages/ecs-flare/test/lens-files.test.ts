import { createFlare, MAX_LENS_FILE_BYTES, parseLens } from 'ecs-flare';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OPTICAL_BENCH, PBRT, ZEMAX } from './lens-samples.js';

const SURFACES = [
  { radiusMm: 0, thicknessMm: 2, semiDiameterMm: 10, stop: true },
  { radiusMm: 62.5, thicknessMm: 4, ior: 1.5168, abbe: 64.17, semiDiameterMm: 12.5 },
  { radiusMm: -45.45454545, thicknessMm: 2.5, ior: 1.6727, abbe: 32.21, semiDiameterMm: 12.5 },
  { radiusMm: -128, thicknessMm: 97, semiDiameterMm: 12.5 },
];
const JSON_LENS = JSON.stringify({ version: 1, name: 'Doublet é', source: 'ours', surfaces: SURFACES }, null, 1);
const SAMPLES = { ZEMAX, PBRT, OPTICAL_BENCH, JSON_LENS };

const SAVED: Record<string, (text: string) => Uint8Array> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 with CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-8 with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

describe.each(Object.entries(SAMPLES))('%s', (format, text) => {
  test('gives the doublet', () => {
    const { element, focalLengthMm, ghostCount } = parseLens(text);
    const guessed = (surface: any) => ({
      ...surface,
      ...(surface.abbe && { abbe: expect.any(Number) }),
      thicknessMm: expect.closeTo(surface.thicknessMm, 0),
    });
    expect(element.surfaces).toEqual(format === 'PBRT' ? SURFACES.map(guessed) : SURFACES);
    expect([element.name, element.fNumber, focalLengthMm, ghostCount]).toEqual([
      'Doublet é',
      expect.closeTo(5, 1),
      expect.closeTo(100, 0),
      3,
    ]);
  });

  test.each(Object.keys(SAVED))('reads the same as %s', (way) => {
    expect(parseLens(SAVED[way](text))).toEqual(parseLens(text));
  });

  test('in an 8-bit encoding gives the same lens, with U+FFFD for the accent in its name', () => {
    const lens = parseLens(text);
    const element = { ...lens.element, name: 'Doublet \uFFFD' };
    expect(parseLens(Buffer.from(text, 'latin1'))).toEqual({ ...lens, element });
  });

  test('with any piece replaced, gives a lens that a flare takes, or an error of ours', () => {
    const pieces = fc.constantFrom('', '0', '-', '1e400', 'NaN', '\n', '\t', ' ', '9e9', '1e-30', 'STOP\n', '-5');
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(12), pieces, (at, length, piece) => {
        let element: any;
        try {
          ({ element } = parseLens(text.slice(0, at) + piece + text.slice(at + length)));
        } catch (error) {
          expect((error as Error).message).toMatch(/^ecs-flare: /);
          return;
        }
        expect(createFlare({ version: 1, elements: [element] }).kind).toBe('Flare');
      }),
      { seed: 14, numRuns: 1500 },
    );
  });
});

test.each([
  [ZEMAX, 'GLAS SF5', 'GLAS UNOBTAINIUM', 'surface 4 (line 26) has the unknown glass "UNOBTAINIUM"'],
  [ZEMAX, 'GLAS SF5', 'GLAS MIRROR', 'surface 4 (line 26) is a mirror'],
  [ZEMAX, 'TYPE STANDARD', 'TYPE COORDBRK', 'surface 3 (line 20) has the type "COORDBRK"'],
  [ZEMAX, 'DIAM 10 1', 'DIAM 0.001 1', 'no light passes surface 2 (line 15)'],
  [ZEMAX, 'CURV 1.6E-002', 'CURV -1.6E-002', 'no focus behind surface 5 (line 31)'],
  [ZEMAX, 'DISZ 2.5', 'DISZ 2,5', 'the thickness of surface 4 (line 26) is "2,5", but must be a number, with a point'],
  [ZEMAX, '  STOP\n', '', 'no surface is the stop'],
  [ZEMAX, 'SURF 4', 'SURF 7', 'line 31 starts surface "5", but surface 8 must come next'],
  [ZEMAX, 'MODE SEQ', 'MODE NSC', 'non-sequential'],
  [PBRT, '-128 0 1 25', '-128 0 1 0', 'no light passes surface 4 (line 6)'],
  [PBRT, '-128 0 1 25', '-128 0 1', 'surface 4 (line 6) has 3 fields'],
  [PBRT, '1.5168', '1,5168', 'the index of surface 2 (line 4) is "1,5168"'],
  [PBRT, '# radius', 'radius', 'line 2 has no numbers. Start a title or a heading with #'],
  [PBRT, '1.5168', '-1', 'the index of surface 2 (line 4) is -1'],
  [PBRT, '-128 0 1 25', '-128 1 1 25\n'.repeat(62), 'it has 65 surfaces, but must have 2 to 64'],
  [OPTICAL_BENCH, '\tBf\t\t25', '\td9\t\t25', 'the thickness of surface 4 (line 14) is "d9"'],
  [OPTICAL_BENCH, '\t25\t32.21', '\t0.001\t32.21', 'no light passes surface 3 (line 13)'],
  [JSON_LENS, '"abbe"', '"abe"', 'a key of surfaces[1] is "abe"'],
  [JSON_LENS, '"surfaces"', '"elements"', 'it has the key "elements", but must list its "surfaces"'],
  ['{"version":1,"elements":[{"kind":"glow"}]}', '', '', 'it is a flare, which parseFlare reads'],
  ['Dear reader', '', '', 'it is none of Zemax'],
  [' \n', '', '', 'it is empty'],
])('fault %# is refused with its cause and place', (text, from, to, message) => {
  expect(() => parseLens(text.replace(from, to))).toThrow(message);
});

test('a file over the limit is refused unread', () => {
  expect(() => parseLens(new Uint8Array(MAX_LENS_FILE_BYTES + 1))).toThrow('at most 2097152 bytes');
});

test.each([
  ['___BLANK 1 0 1.65 33.8', [1.65, 33.8]],
  ['___BLANK 2 3 1.5 40', [1.5168, 64.17]],
  ['n-sf2ht', [1.64769, 33.85]],
  ['LAKN22', [1.65113, 55.89]],
  ['S-LAH65V', [1.804, 46.58]],
  ['673322', [1.673, 32.2]],
  ['MINE', [1.7, 30]],
])('the Zemax glass %s is %j', (glass, expected) => {
  const { ior, abbe } = parseLens(ZEMAX.replace(/SF5.*/, glass), { glasses: { mine: [1.7, 30] } }).element.surfaces[2];
  expect([ior, abbe]).toEqual(expected);
});

test('an asphere gets a warning that names it, and inches become millimetres', () => {
  const { warnings } = parseLens(ZEMAX.replace('TYPE STANDARD', 'TYPE EVENASPH\n PARM 2 1E-7'));
  expect(warnings).toEqual([expect.stringContaining('surface 3 (line 20): aspheric')]);
  expect(parseLens(`${OPTICAL_BENCH}[aspherical data]\n3\t-45\t0\t1e-7`).warnings[0]).toContain('surface 3 (line 13)');
  expect(parseLens(ZEMAX.replace('UNIT MM', 'UNIT IN')).focalLengthMm / parseLens(ZEMAX).focalLengthMm).toBeCloseTo(
    25.4,
  );
});

test('a setting picks a column, and a sensor out of focus or a missing rim is mended with a warning', () => {
  const { element } = parseLens(OPTICAL_BENCH, { setting: 1 });
  expect([element.surfaces[0].thicknessMm, element.fNumber, element.sensorMm]).toEqual([6, 8, 35.2]);
  expect(() => parseLens(OPTICAL_BENCH, { setting: 2 })).toThrow('the settings 0 to 1');
  expect(parseLens(JSON_LENS.replace(': 97', ': 140')).element.surfaces[3].thicknessMm).toBe(140);
  const mended = parseLens(ZEMAX.replace('DISZ 97', 'DISZ 140').replace('DIAM 12.5', 'DIAM 0'));
  expect(mended.warnings).toEqual([
    expect.stringContaining('surface 3'),
    expect.stringContaining('moved from 140 to 96.9'),
  ]);
  expect(mended.element.surfaces[1].semiDiameterMm).toBeCloseTo(10.3, 0);
});
