import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('gl-state.page.ts', import.meta.url));

test('odd state does not change the flares, and restoreState puts all of it back', async () => {
  expect(await call('oddState', true)).toEqual({ peak: within(150, 100), difference: 0, changed: [] });
});

test('by default, only the documented state is left changed', async () => {
  const { difference, changed } = await call('oddState', false);
  const switches =
    'BLEND|CULL_FACE|DEPTH_TEST|STENCIL_TEST|SCISSOR_TEST|RASTERIZER_DISCARD|SAMPLE_COVERAGE|SAMPLE_ALPHA_TO_COVERAGE|POLYGON_OFFSET_FILL';
  const others =
    'BLEND_(EQ|SRC|DST).*|COLOR_WRITEMASK|DEPTH_(FUNC|WRITEMASK)|(UN)?PACK_.*|PIXEL_(UN)?PACK_BUFFER_BINDING|CURRENT_PROGRAM|VERTEX_ARRAY_BINDING|ELEMENT_ARRAY_BUFFER_BINDING|ACTIVE_TEXTURE';
  const documented = new RegExp(`^(${switches}|${others}|TEXTURE_BINDING_2D|SAMPLER_BINDING|(texture|sampler) [0-4])$`);
  expect(difference).toBe(0);
  expect(changed.filter((name: string) => !documented.test(name))).toEqual([]);
});

test('a view that names its target draws there, and not into the bound one', async () => {
  expect(await call('namedTarget')).toEqual({ x: within(32, 0.5), onCanvas: 0, bound: null });
});
