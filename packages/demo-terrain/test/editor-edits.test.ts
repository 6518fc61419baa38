import { wide } from 'ecs-flare/definitions';
import { LensPlan } from 'ecs-flare/internal';
import { expect, test } from 'vitest';
import { isLensFile } from '../src/editor/files.js';
import { withGain } from '../src/editor/ghost-list.js';
import { opticsOf } from '../src/editor/lens-panel.js';

test.each([
  ['a.lens.json', '{"version":1,"faces":[]}', true],
  ['a.lens (2).json', '{"version":1', true],
  ['a.json', '{"version":1,"surface":[{"radiusMm":1}]}', true],
  ['a.json', '{"version":1,"elements":[{"radiusMm":1}]}', true],
  ['a.txt', '50 2 1.5 20', true],
  ['a.txt', '{"version":1,"elements":[]}', false],
  ['a.lens.json', '{"version":1,"elements":[{"kind":"lens","surfaces":[]}]}', false],
  ['a.flare.json', '{"version":1,"element":[{"kind":"lens","surfaces":[]}]}', false],
])('whether %s with %s is meant as a lens: %s', async (name, text, isLens) => {
  expect(await isLensFile(new File([text], name))).toBe(isLens);
});

test('unticking one of the ghosts that `keep` picks leaves the others, and their brightness, as they were', () => {
  const { surfaces } = wide.elements.find((element) => element.kind === 'lens')!;
  const optics = opticsOf({ kind: 'lens', surfaces, keep: 3 });
  const ranked = new LensPlan(optics).rank();
  const listed = (place: number, gain: number) => [ranked[place].front, ranked[place].back, gain] as const;
  const before = new LensPlan({ ...optics, ghosts: [listed(1, 0), listed(4, 0), listed(5, 2)] });
  const after = new LensPlan({ ...optics, ...withGain(before, ranked[0], 0) });
  const gains = after.ghosts.map(({ front, back, gain }) => [front, back, gain]);
  expect(new Set(gains)).toEqual(new Set([listed(2, 1), listed(5, 2)]));
  expect(after.exposure / before.exposure).toBeCloseTo(1, 9);
});
