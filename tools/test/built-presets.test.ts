import { pathToFileURL } from 'node:url';
import { createFlare } from 'ecs-flare';
import * as definitions from 'ecs-flare/definitions';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';

const built = await import(pathToFileURL(`${workspaceRoot}/packages/ecs-flare/dist/presets/index.js`).href);

/** Each number, word and function in a value, by its path. A function counts by its name. */
function leavesOf(value: any, path = ''): [string, unknown][] {
  if (typeof value === 'function') return [[path, value.name]];
  if (!value || typeof value !== 'object') return [[path, value]];
  return Object.entries(value).flatMap(([key, field]) => leavesOf(field, `${path}.${key}`));
}

test.each(Object.entries(definitions))('the build compiles %s to four significant digits', (name, definition) => {
  const [leaves, expected] = [leavesOf(built[name]), leavesOf(createFlare(definition))];
  const isRight = ([path, value]: [string, any], i: number) => {
    const [wantedPath, wanted] = expected[i] as [string, any];
    return path === wantedPath && (value === wanted || Math.abs(value - wanted) <= Math.abs(wanted) * 5e-4);
  };
  expect([built[name].kind, leaves.length]).toEqual(['Flare', expected.length]);
  expect(leaves.filter((leaf, i) => !isRight(leaf, i))).toEqual([]);
});
