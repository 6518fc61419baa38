import { expect, test } from 'vitest';
import { leavesLoopback } from '../src/browser/loopback.js';

test.each([
  ['http://127.0.0.1:8000/a.js', false],
  ['ws://localhost/', false],
  ['https://[::1]/', false],
  ['data:image/png;base64,AAAA', false],
  ['blob:http://127.0.0.1/1', false],
  ['https://outside.test/', true],
  ['wss://outside.test/', true],
  ['http://127.0.0.1.outside.test/', true],
  ['http://localhost@outside.test/', true],
])('%s leaves loopback: %s', (url, leaves) => {
  expect(leavesLoopback(url)).toBe(leaves);
});
