import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { foldConstants } from '../src/build/fold-constants.js';

const LIBRARY = `
export const LIMIT = 1_024;
export const BALL = layOut({ centre: 3, radius: 1 });
export const LAMP = layOutForShaders({ ...BALL.widths, color: 3, size: 2 });
export const RING = layOut({ inner: sizeOf(BALL), outer: 1 });
export const SIDES = { front: 1, back: 2 } as const;
export const TWICE = 1;`;

function folded(code: string): string {
  const sources = { 'library.ts': LIBRARY, 'other.ts': 'export const TWICE = 2;', 'user.ts': code };
  const text = foldConstants(new Map(Object.entries(sources))).get('user.ts') as string;
  return transformSync(text, { loader: 'ts', minifyWhitespace: true }).code.replace(/^import.*?;|;\n$/g, '');
}

test.each([
  ['f(LIMIT, BALL.radius, BALL.stride, SIDES.back)', 'f(1024,3,4,2)'],
  ['f(LAMP.color, LAMP.size, LAMP.stride)', 'f(4,8,12)'],
  ['f(BALL, BALL.widths.centre, RING.outer, TWICE)', 'f(BALL,BALL.widths.centre,RING.outer,TWICE)'],
  ['const PAIR = layOut({ ...BALL.widths, lamp: LAMP.stride }); f(PAIR.stride)', expect.stringMatching(/f\(16\)$/)],
  ['f({ ...BALL.widths, ...RING.widths })', 'f({"centre":3,"radius":1,...RING.widths})'],
  ['const { radius, stride: step } = BALL, { widths } = BALL', 'const radius=3,step=4,{widths}=BALL'],
  ['f({ LIMIT }, { LIMIT: LIMIT }, gl.LIMIT)', 'f({LIMIT},{LIMIT:1024},gl.LIMIT)'],
])('%s is built as %s', (code, built) => {
  expect(folded(`import { BALL, LAMP, LIMIT, RING, SIDES, TWICE } from './library.js'; ${code}`)).toEqual(built);
});

test("another package's constant of the same name stays", () => {
  expect(folded("import { LIMIT } from 'three'; f(LIMIT)")).toBe('f(LIMIT)');
});

test('a name that shadows a constant stops the build', () => {
  expect(() => folded('const LIMIT = 1; function f() { const LIMIT = 2; }')).toThrow('user.ts: "LIMIT" shadows');
});
