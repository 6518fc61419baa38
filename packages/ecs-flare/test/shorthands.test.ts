import { Ajv2020 } from 'ajv/dist/2020.js';
import { createFlare, parseFlare, serializeFlare, validateFlare } from 'ecs-flare';
import { sun } from 'ecs-flare/definitions';
import { expect, test } from 'vitest';
import schema from '../flare.schema.json';

const matchesSchema = new Ajv2020().compile(schema);
const flareWith = (fields: object): any => ({ version: 1, elements: [{ kind: 'glow', ...fields }] });

/** The linear values of the sRGB bytes 0xaa, 0x80 and 0x0a. The last is on the curve's straight part. */
const [AA, HALF, DARK] = [0.40197778, 0.2158605, 0.00303527].map((value) => expect.closeTo(value, 7));

test.each([
  [{ size: 0.3 }, { size: [0.3, 0.3] }],
  [{ size: 0 }, { size: [0, 0] }],
  [{ movement: -0.5 }, { movement: [-0.5, -0.5] }],
  [{ tint: '#ffaa00' }, { tint: [1, AA, 0] }],
  [{ tint: '#Fa0' }, { tint: [1, AA, 0] }],
  [{ tint: '#0A80fF' }, { tint: [DARK, HALF, 1] }],
  [
    JSON.parse('{"gradient": [[0, "#fff"], [0.5, 1, 0.5, 0], [1, "#00AA00"]]}'),
    {
      gradient: [
        [0, 1, 1, 1],
        [0.5, 1, 0.5, 0],
        [1, 0, AA, 0],
      ],
    },
  ],
])('%j is read in full by every reader, and passes the schema', (short, full) => {
  const flare = flareWith(short);
  const expanded = validateFlare(flare);
  expect(expanded).toStrictEqual(flareWith(full));
  expect(parseFlare(JSON.stringify(flare))).toStrictEqual(expanded);
  expect(JSON.parse(serializeFlare(flare))).toStrictEqual(expanded);
  expect(createFlare(flare)).toEqual(createFlare(expanded));
  expect(createFlare(flare)).not.toEqual(createFlare(flareWith({})));
  expect([matchesSchema(flare), matchesSchema(expanded)]).toEqual([true, true]);
});

test("expanding leaves the caller's object alone, and copies only what holds a shorthand", () => {
  const flare = { ...sun, elements: [...sun.elements, { kind: 'glow', size: 0.3, gradient: [[0, '#fa0']] }] };
  const before = structuredClone(flare);
  const expanded = validateFlare(flare);
  expect(flare).toStrictEqual(before);
  expect(expanded.elements[0]).toBe(sun.elements[0]);
  expect(validateFlare(expanded)).toBe(expanded);
  expect(validateFlare(sun)).toBe(sun);
});

const A_COLOUR = 'but must be a list of 3, or an sRGB colour such as "#ffaa00" or "#fa0".';
const A_SIZE = 'but must be a list of 2, or one number from 0 to 16384 for both.';
const A_STOP = 'but must be a list of 4, or a place and an sRGB colour such as [0.5, "#ffaa00"].';

test.each([
  ...['ffaa00', '#ffaa0', '#ffaa00ff', '#fa08', '#ggg', '#fa0\n', ' #fa0', 'orange', '', 0xffaa00, 0.5].map((tint) => [
    { tint },
    `tint is ${JSON.stringify(tint)}, ${A_COLOUR}`,
  ]),
  [{ size: -1 }, `size is -1, ${A_SIZE}`],
  [{ size: 16385 }, `size is 16385, ${A_SIZE}`],
  [{ size: Number.NaN }, `size is NaN, ${A_SIZE}`],
  [{ size: '0.3' }, `size is "0.3", ${A_SIZE}`],
  [{ size: [0.3] }, `size is [0.3], ${A_SIZE}`],
  [{ movement: 11 }, 'movement is 11, but must be a list of 2, or one number from -10 to 10 for both.'],
  [{ offset: 0.1 }, 'offset is 0.1, but must be a list of 2.'],
  [{ edgeStretch: 0.5 }, 'edgeStretch is 0.5, but must be a list of 2.'],
  [{ gradient: ['#fff'] }, `gradient[0] is "#fff", ${A_STOP}`],
  [{ gradient: [[0, 'red']] }, A_STOP],
  [{ gradient: [[2, '#fff']] }, 'gradient[0][0] is 2, but must be a number from 0 to 1.'],
] as [object, string][])('%j is refused with what is allowed, and fails the schema', (fields, message) => {
  expect(() => validateFlare(flareWith(fields))).toThrow(message);
  expect(() => createFlare(flareWith(fields))).toThrow(`flare.elements[0].${Object.keys(fields)[0]}`);
  expect(matchesSchema(flareWith(fields))).toBe(false);
});

test('short stops must be in order, as full ones must', () => {
  const flare = flareWith(JSON.parse('{"gradient": [[0.5, "#fff"], [0.2, "#000"]]}'));
  expect(() => validateFlare(flare)).toThrow('gradient[1][0] is 0.2, but must be at least that of the point before');
});
