import { expect, test } from 'vitest';
import { minifyShader } from '../src/build/shaders.js';

test('comments, spare white space and spare zeros go, and names outside functions stay as written', () => {
  const shader = `const int FIRST = 0; // a comment
const int SECOND = 1;
/* Another,
   of two lines. */
struct Pair {
  float first;
  float/* between */second;
};

float half_of(Pair pair) {
  return pair.first * 0.50 + 10.0 - 0.0 * 1.0e10;
}
`;
  expect(minifyShader(shader)).toBe(
    'const int FIRST=0;const int SECOND=1;struct Pair{float first;float second;};' +
      'float half_of(Pair a){return a.first*.5+10.-0.*1.0e10;}',
  );
});

test.each([
  [
    'GLSL',
    'float f(vec2 size){\n#ifdef size\nfloat length=length(size),a=1.;for(int x=0;;){return size.x*a*length;}\n#endif\n}uniform float size;',
    'float f(vec2 b){\n#ifdef size\nfloat length=length(b),a=1.;for(int c=0;;){return b.x*a*length;}\n#endif\n}uniform float size;',
  ],
  [
    'WGSL',
    'struct S{position:f32}fn f(@builtin(position)position:vec4f,s:S)->@location(0)f32{let sum=s.position;return sum*position.x;}',
    'struct S{position:f32}fn f(@builtin(position)a:vec4f,b:S)->@location(0)f32{let c=b.position;return c*a.x;}',
  ],
])(
  'locals of %s get free letters, and members, attributes, macros and functions of their names do not',
  (_, code, short) => {
    expect(minifyShader(code)).toBe(short);
  },
);

test('operators that would join into another keep a space', () => {
  expect(minifyShader('a = b - -c + +d - +e;\nf = g++ +\n  ++h;')).toBe('a=b- -c+ +d-+e;f=g++ + ++h;');
});

test.each(['\n', '\r\n'])('a directive keeps its own line and its spaces, with %j between lines', (newline) => {
  const lines = ['float a;', '  #define  SIZE (2 + 2) // four', '#define TWICE(x) \\', '  (x + x)', 'float b;'];
  expect(minifyShader(lines.join(newline))).toBe('float a;\n#define SIZE (2 + 2)\n#define TWICE(x) (x + x)\nfloat b;');
});

test('a directive at either end of a shader keeps its line when shaders are joined', () => {
  expect(['float a;', '#if WIDE\nfloat b;\n#endif', 'float c;'].map(minifyShader).join('')).toBe(
    'float a;\n#if WIDE\nfloat b;\n#endif\nfloat c;',
  );
});

test('#version stays on the first line, where GLSL wants it', () => {
  expect(minifyShader('#version 300 es\nfloat a;')).toBe('#version 300 es\nfloat a;');
});
