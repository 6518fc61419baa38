import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { NO_EYE, readEye } from '../src/adapter/stereo.js';

/** A head that is moved, turned and scaled, as a game's player is. */
const HEAD = mat4.scale([], mat4.rotate([], mat4.fromTranslation([], [30, 2, -7]), 1, [1, 2, 3]), [4, 4, 4]);

const eyeAt = (position: [number, number, number], turnDeg = 0) =>
  mat4.rotateY([], mat4.translate([], HEAD, position), (turnDeg * Math.PI) / 180) as number[];
const read = (own: number[], other: number[], forward = -1) =>
  readEye(mat4.invert([], own) as number[], other, forward, 0.1);

test.each([-1, 1])('each of two canted eyes finds its place in the head, looking along %i z', (forward) => {
  const [left, right] = [-1, 1].map((side) => eyeAt([side * 0.032, 0, 0], side * forward * 5));
  expect(read(left, right, forward)).toEqual({ eyeOffset: -0.032, eyeCantDeg: -5 });
  expect(read(right, left, forward)).toEqual({ eyeOffset: 0.032, eyeCantDeg: 5 });
});

test.each([
  ['far apart', eyeAt([2, 0, 0])],
  ['in one place', eyeAt([0, 0, 0])],
  ['one above the other', eyeAt([0, 0.06, 0])],
  ['back to back', eyeAt([0.06, 0, 0], 180)],
])('cameras that are %s are no eyes', (_, other) => {
  expect(read(eyeAt([0, 0, 0]), other)).toBe(NO_EYE);
});
