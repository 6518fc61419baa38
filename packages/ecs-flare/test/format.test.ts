import { Ajv2020 } from 'ajv/dist/2020.js';
import { createFlare, parseFlare, serializeFlare, validateFlare } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import schema from '../flare.schema.json';
import { createRig, definitionOf } from './rig.js';

const matchesSchema = new Ajv2020().compile(schema);

/** Any value that the published schema allows, within the few rules that only the validator knows. */
function arbitrary(field: any, key = ''): fc.Arbitrary<any> {
  if (field.enum) return fc.constantFrom(...field.enum);
  if (field.anyOf) return arbitrary(field.anyOf[0]);
  // Random surfaces make no lens. The lens presets are saved and loaded below.
  if (field.oneOf)
    return fc.oneof(
      ...field.oneOf.filter(({ properties }: any) => !properties.surfaces).map((option: any) => arbitrary(option)),
    );
  if (field.prefixItems) return fc.tuple(...field.prefixItems.map((part: any) => arbitrary(part)));
  if (field.items) {
    const list = fc.array(arbitrary(field.items), { maxLength: 4 });
    return field.items.oneOf ? list : list.map((points) => points.sort((a, b) => a[0] - b[0]));
  }
  if (field.properties) {
    const entries = Object.entries(field.properties).map(([name, part]) => [name, arbitrary(part, name)]);
    return fc.record(Object.fromEntries(entries), { requiredKeys: field.required ?? [], noNullPrototype: true });
  }
  if (field.type === 'boolean') return fc.boolean();
  if (field.type === 'string')
    return fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.constant('[\n 1,\n 2\n]'));
  if (field.type === 'integer') return fc.integer({ min: key === 'blades' ? 3 : field.minimum, max: field.maximum });
  return fc.double({ min: field.minimum, max: field.maximum, noNaN: true }).map((n) => n + 0);
}

test('saving and loading changes nothing, and any valid flare gives finite sprites', () => {
  const property = fc.property(arbitrary(schema), (flare) => {
    const text = serializeFlare(flare);
    expect(parseFlare(text)).toStrictEqual(flare);
    expect(serializeFlare(parseFlare(text))).toBe(text);
    expect(matchesSchema(flare)).toBe(true);
    const rig = createRig();
    rig.light({ position: [1, 2, -10] }, { flare: createFlare(flare) });
    for (const { x, y, width, height, color } of rig.frame().sprites)
      expect(x + y + width + height + color[0]).toSatisfy(Number.isFinite);
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test('there are thirteen presets, which match the schema and need no image', () => {
  expect(Object.keys(presets).sort().join(' ')).toBe(
    'anamorphic classic headlamp mirage prime scifi star streetlamp sun vintage wicked wide zoom',
  );
  for (const flare of Object.values(presets)) {
    expect(matchesSchema(validateFlare(flare))).toBe(true);
    expect(parseFlare(serializeFlare(flare))).toEqual(flare);
    expect(serializeFlare(flare)).not.toContain('"image"');
  }
});

test('a flare keeps nothing of the object that it was made from', () => {
  const definition = definitionOf({ size: [0.2, 0.2], gradient: [[0, 1, 1, 1]] }, { name: 'mine' });
  const flare = createFlare(definition);
  const before = structuredClone({ ...flare });
  definition.elements[0].size[0] = definition.elements[0].gradient[0][1] = 0.5;
  expect([flare.name, { ...flare }]).toEqual(['mine', before]);
});

test('files load the same as editors save them', () => {
  const flare = { ...presets.sun, name: 'Sólo 日' };
  const text = serializeFlare(flare).replaceAll('\n', '\r\n');
  const utf16 = (source: string) => Buffer.from(source, 'utf16le');
  const files = [
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`),
    utf16(`\uFEFF${text}`),
    utf16(`\uFEFF${text}`).swap16(),
  ];
  for (const file of [...files, new TextEncoder().encode(text).buffer]) expect(parseFlare(file)).toEqual(flare);
});

test.each([
  [definitionOf({ size: [1, -1] }), 'flare.elements[0].size[1] is -1, but must be a number from 0 to 16384'],
  [definitionOf({ sise: [1, 1] }), 'a key of flare.elements[0] is "sise", but must be one of kind, name,'],
  [definitionOf({ blades: 6 }), 'a key of flare.elements[0] is "blades"'],
  [definitionOf({ kind: 'blob' }), 'flare.elements[0].kind is "blob", but must be one of "image", "glow"'],
  [definitionOf({ kind: 'image' }), 'flare.elements[0].image is undefined, but must be given'],
  [
    definitionOf({ series: { count: 1.5 } }),
    'flare.elements[0].series.count is 1.5, but must be a whole number from 1 to 64',
  ],
  [definitionOf({ tint: null }), 'flare.elements[0].tint is null, but must be a list of 3'],
  [JSON.parse('{"version": 1, "elements": [], "__proto__": {}}'), 'a key of flare is "__proto__"'],
  [{ version: 2, lenses: [] }, 'the file is of a newer format, so update ecs-flare'],
  [{ elements: [] }, 'flare.version is undefined'],
  [
    { version: 1, elements: Array(65).fill({ kind: 'glow' }) },
    'flare.elements is a list of 65, but must be a list of at most 64',
  ],
  [[], 'flare is [], but must be an object'],
])('both the validator and the schema refuse wrong flare %#', (flare, message) => {
  expect(() => parseFlare(JSON.stringify(flare))).toThrow(message);
  expect(matchesSchema(flare)).toBe(false);
});

test.each([
  [
    JSON.stringify(
      definitionOf(
        {},
        {
          curves: {
            scaleByDistance: [
              [5, 1],
              [2, 1],
            ],
          },
        },
      ),
    ),
    'flare.curves.scaleByDistance[1][0] is 2, but must be at least',
  ],
  [
    JSON.stringify({ version: 1, elements: Array(5).fill({ kind: 'glow', series: { count: 64 } }) }),
    'is 320, but must be at most 256',
  ],
  ['{\n"version": 1,\n}', /not valid JSON.*line 3/],
  [' ', 'the flare file is empty'],
  [Buffer.from('{"version": 1}', 'utf16le'), 'the flare file is not valid JSON'],
  [new Uint8Array(2 ** 25 + 1), 'must be at most 33554432 bytes'],
])('wrong file %# is refused with its cause', (file, message) => {
  expect(() => parseFlare(file)).toThrow(message);
});
