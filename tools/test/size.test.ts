import { expect, test } from 'vitest';
import { BASE_IMPORTS, ENGINES, GAMES, measureGrowth, minifiedBundle, splitBundle } from '../src/build/sizes.js';

const bundleOf = (imports: string) => minifiedBundle(imports, ENGINES);
const base = await bundleOf(BASE_IMPORTS);

test.each(GAMES)(
  '$name misses its limit of $maxGrowthBytes gzipped bytes by no more than the stated $missedByBytes',
  async ({ code, maxGrowthBytes, missedByBytes }) => {
    const growth = await measureGrowth(code);
    expect(growth - maxGrowthBytes).toBeLessThanOrEqual(missedByBytes);
    // A guard far above the figure holds nothing, and a program that has lost its flares would pass it.
    expect(growth).toBeGreaterThan(maxGrowthBytes * 0.8);
  },
);

test.each([
  ['ecs-flare', 'rayCast', '"ray-cast"'],
  ['@ecs-flare/renderer', 'depthPcf', '"depth-pcf"'],
  ['@ecs-flare/renderer', 'occlusionQuery', '"occlusion-query"'],
  ['@ecs-flare/renderer', 'readbackAsync', '"readback-async"'],
  ['@ecs-flare/renderer', 'pointReduction', '"points-bilinear"'],
  ['@ecs-flare/renderer', 'restoreState', '"restore-state"'],
  ['@ecs-flare/renderer', 'visibilityReads', 'SYNC_GPU_COMMANDS_COMPLETE'],
  ['@ecs-flare/renderer', 'loadImages', '"anonymous"'],
  ['@ecs-flare/renderer', 'tracedLenses', 'COATING_INDEX'],
  ['@ecs-flare/renderer', 'highlights', 'UNIT_ENERGY'],
  ['ecs-flare', 'findSun', 'Panorama.height'],
  ['ecs-flare', 'parseLens', 'LAFN21'],
  ['ecs-flare', 'parseFlare', 'utf-16le'],
  ['ecs-flare', 'createFlare', 'of a newer format'],
  ['ecs-flare/presets', 'sun', 'Math.tanh'],
  ['ecs-flare/presets', 'vintage', '"vintage"'],
])('from %s, %s is only in the bundle of a game that imports it', async (from, name, marker) => {
  expect(base).not.toContain(marker);
  expect(await bundleOf(`${BASE_IMPORTS}\nexport { ${name} } from '${from}';`)).toContain(marker);
});

test('a preset with a lens, the validator and an adapter bring no tracer', async () => {
  const extras = "export { zoom } from 'ecs-flare/presets'; export { createFlare } from 'ecs-flare';";
  const code = await bundleOf(`export { attachFlares } from '@ecs-flare/renderer/three'; ${extras}`);
  expect(code).not.toMatch(/COATING_INDEX|sensorLimit|LAFN21/);
});

test.each(['three', 'babylon'])('the %s adapter brings neither the validator nor a decoder of text', async (host) => {
  const code = await bundleOf(`export { attachFlares } from '@ecs-flare/renderer/${host}';`);
  expect([code.includes('is not supported'), /of a newer format|utf-16le/.test(code)]).toEqual([true, false]);
});

test.each(['three', 'three-webgpu', 'babylon', 'react'])(
  'the %s adapter loads the finders of lamps and of suns only when it needs them',
  async (host) => {
    const { first, later } = await splitBundle(`export * from '@ecs-flare/renderer/${host}';`, ENGINES);
    for (const marker of ['since there is a map', 'Panorama.height', 'shows no sun'])
      expect([first, later].map((code) => code.includes(marker))).toEqual([false, true]);
  },
);

test("three.js on WebGPU brings nothing of three's WebGL build, and loads the WebGL2 device only to fall back", async () => {
  const entry =
    "export { attachFlares, flarePass, flareVisibility, LensflareMesh } from '@ecs-flare/renderer/three-webgpu';";
  const { first, later } = await splitBundle(entry, ENGINES);
  expect(new Set((first + later).match(/(?<=from")three[^"]*/g))).toEqual(new Set(['three/webgpu', 'three/tsl']));
  expect([first, later].map((code) => code.includes('gl_Position'))).toEqual([false, true]);
});

test('the inspector imports lil-gui, and neither an engine nor a device', async () => {
  const { first, later } = await splitBundle("export * from '@ecs-flare/renderer/inspector';", [...ENGINES, 'lil-gui']);
  expect(new Set((first + later).match(/(?<=from")[^."][^"]*/g))).toEqual(new Set(['lil-gui']));
  expect(first + later).not.toMatch(/gl_Position|@fragment/);
});

test('the two adapters of three.js keep one list of stand-ins', async () => {
  const both = ['three', 'three-webgpu'].map((host, i) => `export * as host${i} from '@ecs-flare/renderer/${host}';`);
  expect((await bundleOf(both.join(''))).match(/new FinalizationRegistry/g)).toHaveLength(
    (await bundleOf(both[0])).match(/new FinalizationRegistry/g)?.length as number,
  );
});

test.each([
  ['', 'WebGL2'],
  ['/three', 'WebGL2'],
  ['/babylon', 'WebGL2'],
  ['/react', 'WebGL2'],
  ['/webgpu', 'WebGPU'],
  ['/babylon-webgpu', 'WebGPU'],
])('all of @ecs-flare/renderer%s together ships only code for %s', async (entry, device) => {
  const { first, later } = await splitBundle(`export * from '@ecs-flare/renderer${entry}';`, ENGINES);
  const code = first + later;
  const found = {
    WebGL2: /gl_Position|bindFramebuffer\(\w+\.\w*FRAME|createUniformSetters/.test(code),
    WebGPU: /@fragment|createRenderPipeline/.test(code),
  };
  expect(found).toEqual({ WebGL2: device === 'WebGL2', WebGPU: device === 'WebGPU' });
});
