import { describe, expect, test } from 'vitest';
import { ANSWERS, DEVICES, QUICKEST, useGhosts } from './rig.js';

const { call, expectAnswer } = useGhosts();

describe.each(DEVICES)('on %s', (device) => {
  test.each(ANSWERS.filter((name) => name !== QUICKEST))('%s is met to 0.05', (name) => expectAnswer(name, device));
});

test.each(['zoom', 'prime', 'wide'])(
  'a sweep in 200 steps changes the light of %s by under a tenth a step',
  async (name) => {
    expect(await call('sweep', name)).toBeLessThan(0.1);
  },
);
