import { parseFlare, validateFlare } from 'ecs-flare';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import schema from '../flare.schema.json';
import { parseJson } from '../src/format/json-text.js';

const parse = (text: string) => parseJson(text, 'the file');
const objectOfKeys = (count: number) => `{${Array.from({ length: count }, (_, i) => `"k${i}":0`).join()}}`;

test.each(['\n', '\r\n', '\r'])('a key given twice is named with both its lines, which end in %j', (end) => {
  const lines = ['{"version": 1, "elements": [', '{"kind": "glow",', '"size": 1,', '"core": 0.1,', '"size": 2}]}'];
  expect(() => parseFlare(lines.join(end))).toThrow(
    'the flare file has the key "size" twice in one object, on line 3 and line 5.',
  );
});

test.each([
  ['{"a": 1, "a": 1}', 'a'],
  ['{"a": 1, "\\u0061": 2}', 'a'],
  ['{"/": 1, "\\/": 2}', '/'],
  ['{"a": {"b": 1, "c": [{}]}, "a" : 2}', 'a'],
  ['[0, {"b": "\\\\", "b": "\\""}]', 'b'],
  ['{"": 1, "": 2}', ''],
  ['{"__proto__": 1, "__proto__": 2}', '__proto__'],
])('%s has a key twice', (text, key) => {
  expect(() => parse(text)).toThrow(`has the key "${key}" twice in one object, on line 1.`);
});

test.each([
  '[{"a": 1, "b": 1}, {"a": 2, "b": 2}]',
  '{"a": {"a": {"a": 1, "b": 1}, "b": 1}, "b": 1}',
  '{"a": "a", "b": ["a", "a"], "A": 1, "a ": 1, "\\\\u0061": 1}',
  '{"a": "\\", \\"a\\": {[", "b": "}]:"}',
  `{"a": "${'['.repeat(1000)}"}`,
  `${'['.repeat(256)}${']'.repeat(256)}`,
])('text %# only looks wrong, and is read', (text) => {
  expect(parse(text)).toEqual(JSON.parse(text));
});

test('any JSON is read as JSON.parse reads it, and a key repeated around it is found', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'"\\{}[]:,a\n') });
  const property = fc.property(fc.oneof(fc.jsonValue(), fc.dictionary(awkward, awkward)), awkward, (value, key) => {
    const [text, quoted] = [JSON.stringify(value), JSON.stringify(key)];
    expect(parse(text)).toEqual(JSON.parse(text));
    expect(() => parse(`{${quoted}:${text},${quoted}:0}`)).toThrow(`has the key ${quoted} twice`);
  });
  fc.assert(property, { seed: 36, numRuns: 500 });
});

test.each(['{"a": 1 "a": 2}', '{"a": 1, "\\x": 2}', '{"a": "open', '}{', '{a: 1, a: 2}', '"a": 1', '{"a"::1}'])(
  '%s is reported as a syntax error',
  (text) => {
    expect(() => parse(text)).toThrow('the file is not valid JSON');
  },
);

const nested = (open: string, close: string) => `${open.repeat(3e6)}0${close.repeat(3e6)}`;
const TOO_DEEP = 'is nested too deep: the limit is 256 brackets (line 1)';
const TOO_MANY = 'has too many keys, lists and objects: the limit is 100000 (line 1)';

test.each([
  ['3 million nested lists', parseFlare, () => nested('[', ']'), TOO_DEEP],
  ['3 million nested objects', parse, () => nested('{"a":', '}'), TOO_DEEP],
  ['3 million brackets that never close', parse, () => '['.repeat(3e6), TOO_DEEP],
  ['2 million keys in a flare', parseFlare, () => objectOfKeys(2e6), TOO_MANY],
  ['2 million small objects in a flare', parseFlare, () => `[${'{"a":0},'.repeat(2e6)}0]`, TOO_MANY],
  ['2 million keys in any file', parse, () => objectOfKeys(2e6), 'has too many keys in one object'],
])('%s are refused before anything is built', (_, read, write, cause) => {
  const text = write();
  const build = vi.spyOn(JSON, 'parse');
  try {
    expect(() => read(text)).toThrow(cause);
    expect(build).not.toHaveBeenCalled();
  } finally {
    build.mockRestore();
  }
});

test('a file may have more than 2 million keys over many objects, as a full scene does', () => {
  expect(parse(`[${Array(262_144).fill(objectOfKeys(8)).join()}]`)).toHaveLength(262_144);
});

test('the fullest flare is within the limits', () => {
  const fullest = (field: any): unknown => {
    if (field.oneOf) return fullest(field.oneOf.find((option: any) => option.properties.kind.default === 'polygon'));
    if (field.items) return Array(field.maxItems).fill(fullest(field.items));
    if (!field.properties) return field.default;
    return Object.fromEntries(Object.entries(field.properties).map(([key, part]) => [key, fullest(part)]));
  };
  const flare = fullest(schema);
  expect(parseFlare(JSON.stringify(flare))).toStrictEqual(flare);
});

test('a version that is not a number is named, and never converted to one', () => {
  const version = { valueOf: 1, toString: 1 };
  expect(() => validateFlare({ version, elements: [] })).toThrow('flare.version is an object, but must be one of 1');
});
