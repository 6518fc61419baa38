import { expect, test } from 'vitest';
import { readText } from '../../../tools/test/markdown.js';
import { brightnessAt, SUN } from './picture.js';
import { drop, PATIENCE, useSite } from './use-site.js';

const open = useSite();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const sourceOf = (file: string) => readText(`packages/demo-terrain/src/examples/${file}`);

function glb(json: object, binary = Buffer.alloc(0)) {
  const text = Buffer.from(JSON.stringify({ asset: { version: '2.0' }, ...json }).padEnd(2048));
  const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer);
  const chunks = [words(text.length, 0x4e4f534a), text, words(binary.length, 0x004e4942), binary];
  return Buffer.concat([words(0x46546c67, 2, 28 + text.length + binary.length), ...chunks]);
}

/** A quantized cube, large enough to hide the example's sun however it turns. */
const CUBE = glb(
  {
    extensionsUsed: ['KHR_mesh_quantization'],
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      { bufferView: 0, componentType: 5120, count: 8, type: 'VEC3', min: [-9, -9, -9], max: [9, 9, 9] },
      { bufferView: 1, componentType: 5121, count: 36, type: 'SCALAR' },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 32, byteStride: 4 },
      { buffer: 0, byteOffset: 32, byteLength: 36 },
    ],
    buffers: [{ byteLength: 68 }],
  },
  Buffer.from([
    ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [...[1, 2, 4].map((bit) => (corner & bit ? 9 : -9)), 0]),
    ...[0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5],
  ]),
);

test.each([
  ['Plain WebGL2', 'webgl2.ts', SUN.plain],
  ['three.js', 'three.ts', SUN.three],
  ['Babylon.js', 'babylon.ts', SUN.babylon],
  ['React Three Fiber', 'react.tsx', SUN.three],
  ['Plain WebGPU', 'webgpu.ts', SUN.plain],
  ['three.js on WebGPU', 'three-webgpu.ts', SUN.three],
  ['Babylon.js on WebGPU', 'babylon-webgpu.ts', SUN.babylon],
])("an upright phone's menu leads to a page, %s, that shows a flare and %s", async (name, file, sun) => {
  const page = await open('bench.html', PHONE);
  await page.getByRole('button', { name: 'Pages and examples' }).tap();
  await page.getByRole('link', { name, exact: true }).tap();
  await expect.poll(() => page.textContent('code'), PATIENCE).toBe(sourceOf(file));
  await expect.poll(() => brightnessAt(page, sun), PATIENCE).toBeGreaterThan(220);
});

test('the post-processing example shows its small green ghost, with the effects and without', async () => {
  const page = await open('example-post-processing.html', PHONE);
  const overWater = async () =>
    (await brightnessAt(page, [0.4, 0.12], 2)) - (await brightnessAt(page, [0.67, 0.12], 2));
  await expect.poll(overWater, PATIENCE).toBeGreaterThan(80);
  await page.getByRole('checkbox').uncheck();
  await expect.poll(overWater, PATIENCE).toBeGreaterThan(80);
});

test('the lamps example flares a street lamp, a headlamp and a tail lamp, and copies each file that it needs', async () => {
  const stopTime = '{ const request = requestAnimationFrame; requestAnimationFrame = (run) => request(() => run(0)); }';
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await open('example-lamps.html', { ...PHONE, permissions }, stopTime);
  // With no flare, none of these patches is brighter than 45.
  const beside = { streetLamp: [0.637, -0.356], headlamp: [-0.178, 0.237], tailLamp: [0.17, 0.289] };
  for (const [lamp, place] of Object.entries(beside))
    await expect.poll(() => brightnessAt(page, place, 2), { ...PATIENCE, message: lamp }).toBeGreaterThan(100);
  expect(await page.locator('summary').allTextContents()).toEqual([
    'lamps.ts',
    'street.ts',
    'car.ts',
    'paint-texture.ts',
  ]);
  await page.getByRole('button', { name: 'Copy' }).tap();
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()'), PATIENCE).toBe(sourceOf('lamps.ts'));
});

test('the three.js example takes a dropped .glb as its occluder, and explains a file that it cannot load', async () => {
  const page = await open('example-three.html');
  await expect.poll(() => brightnessAt(page, SUN.three), PATIENCE).toBeGreaterThan(220);
  const files: [Uint8Array, string][] = [
    [Buffer.from('Kaydara FBX Binary'), 'not a glTF file'],
    [CUBE.subarray(0, 900), 'cut short'],
    [Buffer.from('{"asset": {"version": "1.0"}}'), 'glTF version 1.0'],
    [glb({ buffers: [{ uri: 'parts.bin' }] }), 'refers to another file, "parts.bin"'],
    [glb({ scene: 0, scenes: [{}] }), 'no triangles'],
    [CUBE, 'now hides the sun'],
  ];
  for (const [bytes, note] of files) {
    await drop(page, 'model.glb', '', bytes);
    await expect.poll(() => page.textContent('#note'), PATIENCE).toContain(note);
  }
  for (let look = 0; look < 4; look++) expect(await brightnessAt(page, SUN.three)).toBeLessThan(150);
});

test('the benchmark page charts each system, and each really draws its flares', async () => {
  // The benchmark runs until its time is up, and no figure is checked here.
  const hurry = '{ const now = performance.now.bind(performance); performance.now = () => now() * 50; }';
  const page = await open('bench.html', {}, hurry);
  await page.selectOption('#scenes', 'street,1');
  await page.click('#run');
  await expect.poll(() => page.textContent('#status'), { ...PATIENCE, timeout: 280_000 }).toBe('Done');
  expect(await page.locator('.chart div').count()).toBe(16);
  const added = (await page.locator('td:last-child').allTextContents()).map(Number);
  expect(Math.min(...added) / Math.max(...added)).toBeGreaterThan(0.9);
});

test.each(['run', 'games', 'maughan'])("the benchmark's %s stops, and frees its contexts", async (button) => {
  const page = await open(
    'bench.html',
    {},
    `{ globalThis.contexts = new Set();
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind === 'webgl2') contexts.add(context);
        return context;
      }; }`,
  );
  await page.evaluate(`for (const id of ['${button}', 'stop']) document.getElementById(id).click()`);
  await expect.poll(() => page.textContent('#status'), PATIENCE).toBe('Stopped');
  expect([await page.isEnabled(`#${button}`), await page.isEnabled('#stop')]).toEqual([true, false]);
  expect(await page.evaluate('[...contexts].filter((gl) => !gl.isContextLost()).length')).toBe(0);
});

test.each([
  [960, 36],
  [390, 44],
])('in a window %i pixels wide, the menu shows every page as a link %i pixels high', async (width, height) => {
  const page = await open('bench.html', { viewport: { width, height: 540 } });
  await page.getByRole('button', { name: 'Examples' }).click();
  const boxes = await Promise.all((await page.locator('nav a').all()).map((link) => link.boundingBox()));
  const inSight = boxes.filter((box) => box && box.x >= 0 && box.x + box.width <= width && box.y + box.height <= 540);
  expect(inSight.map((box) => box?.height)).toEqual(Array(16).fill(height));
});
