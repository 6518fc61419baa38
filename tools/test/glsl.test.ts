import { expect, test } from 'vitest';
import { countGlobals, minifyGlsl } from '../src/build/glsl.js';

const SHADER = `uniform float gain, bias; // a comment
uniform float rgb;
struct Pair {
  float first;
};

float twice(float value) {
  float sum = value + gain;
  float negated = 0.0 - -sum;
#if WIDE && TALL
  float extra = 0.50;
#endif
  return negated * gain;
}

void main() {
}
`;

test('the globals of a shader are its uniforms, types, fields and functions, but no main and no swizzle', () => {
  expect(Object.fromEntries(countGlobals([SHADER]))).toEqual({ gain: 3, bias: 1, Pair: 1, first: 1, twice: 1 });
});

test('a local never takes the name of a global that its function uses, and no declaration crosses a directive', () => {
  expect(minifyGlsl(SHADER, new Map([['gain', 'e']]))).toBe(
    'uniform float e,bias,rgb;struct Pair{float first;};float twice(float t){float r=t+e,n=0.-\t-r;\n' +
      '#if WIDE&&TALL\nfloat o=.50;\n#endif\nreturn n*e;}void main(){}',
  );
});
