import { expect, test } from 'vitest';
import { hook } from '../src/adapter/hook.js';
import { wrapMethod } from '../src/planning/wrap-method.js';

test.each([
  ['a method', wrapMethod],
  ['a callback property', hook],
] as [string, any][])('levels that attach before the last one stops share one wrapper of %s', (_, listen) => {
  const heard: number[] = [];
  const original = () => undefined;
  const owner = { render: original };
  let stop = listen(owner, 'render', () => heard.push(0));
  const wrapper = owner.render;
  for (let level = 1; level < 30; level++) {
    const stopLast = stop;
    stop = listen(owner, 'render', () => heard.push(level));
    stopLast();
  }
  owner.render();
  expect([heard, owner.render]).toEqual([[29], wrapper]);
  stop();
  expect(owner.render).toBe(original);
});
