import { expect, test } from 'vitest';
import { useModule } from './use-module.js';

const call = useModule(new URL('engine-members.page.ts', import.meta.url));

test('a WebGLRenderer that lacks a member is refused on attach, by name and version', async () => {
  expect(await call('threeWithout', 'setMaterial')).toMatch(/three\.js r\d+ has no "state\.setMaterial"/);
});

test('a Babylon.js engine or mesh that lacks a member is refused on attach, by name and version', async () => {
  expect(await call('babylonWithout', 'engine', '_deltaTime')).toMatch(/: Babylon\.js \d\S+ has no "_deltaTime"/);
  expect(await call('babylonWithout', 'mesh', '_children')).toMatch(/a mesh of Babylon\.js \d\S+ has no "_children"/);
});
