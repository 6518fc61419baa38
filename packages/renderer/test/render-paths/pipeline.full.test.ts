import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('pipeline.page.ts', import.meta.url));

test.each([
  'a transparent canvas',
  'a pass that discards its samples',
  'a pass at half resolution',
  'order-independent transparency',
])('%s has the flare of a plain render', async (way) => {
  expect(await call('sameAsPlain', way)).toEqual({ isLit: true, change: within(0, 2) });
});

test.each(['normals', "a second texture of the scene's pass", 'an outline'])(
  'a pipeline that shows %s, and not the scene, gets no flare',
  async (shown) => {
    expect(await call('withoutScene', shown)).toBe(0);
  },
);

test('the node adds linear light before an output step that the game has placed itself', async () => {
  const [byPipeline, byGame] = await call('beforeOutputStep');
  expect([byPipeline > 5, byGame]).toEqual([true, within(byPipeline, 0.1)]);
});

test('another scene gets no flare after compileAsync', async () => {
  expect(await call('otherSceneAfterCompile')).toBe(0);
});

test('a wall that a GPU-driven pipeline draws hides the sun', async () => {
  const [open, hidden] = await call('meshlets');
  expect([open > 5, hidden]).toEqual([true, 0]);
});

test('each layer of a target gets the flare of its own eye', async () => {
  expect(await call('layeredEyes')).toEqual([false, true]);
});

test("a frame's submits do not grow with the lights that three draws for", async () => {
  const [few, many] = await call('submits', [2, 24]);
  expect([few < 8, many]).toEqual([true, few]);
});

test('one submit measures and draws', async () => {
  expect(await call('addedSubmits')).toBe(1);
});

test.each([false, true])('flares add no load or resolve of the samples; under an effect: %s', async (hasEffect) => {
  const [withFlares, without] = await call('resolves', hasEffect);
  expect([without > 0, withFlares]).toEqual([true, without]);
});
