import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { minifyShader } from '../../../../tools/src/build/shaders.js';
import { useModule } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../lens/rig.js';

const call = useModule(new URL('shaders.page.ts', import.meta.url));
const SOURCES = new URL('../../src/', import.meta.url);

test('no fragment shader has a struct, whose members Adreno keeps in 16 bits', async () => {
  const compiled: string[] = await call('fragmentShaders');
  const textOf = (name: string) => minifyShader(readFileSync(new URL(name, SOURCES), 'utf8')).trim();
  const others = (readdirSync(SOURCES, { recursive: true }) as string[])
    .filter((name) => name.endsWith('.frag.glsl') && !compiled.some((source) => source.includes(textOf(name))))
    .sort();
  // These are compiled as they stand, with no declarations before them.
  expect(others).toEqual(['three/composer/copy.frag.glsl', 'webgl2/sharing/read-panorama.frag.glsl']);
  expect([...compiled, ...others.map(textOf)].flatMap((source) => source.match(/\bstruct \w+/g) ?? [])).toEqual([]);
});

test('a hidden point stays hidden on a driver that clips points by depth alone', async () => {
  expect(await call('pixelsOfPoints')).toBe(64);
});

test.each(DEVICES)('%s leaves no value under 0 in a float target', async (device) => {
  const [least, most] = await call('rangeInFloats', device);
  expect(least).toBe(0);
  expect(most).toBeGreaterThan(0.4);
});
