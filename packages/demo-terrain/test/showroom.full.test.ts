import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { DataTexture, FloatType, RGBAFormat } from 'three';
import { EXRExporter } from 'three/addons/exporters/EXRExporter.js';
import { expect, test } from 'vitest';
import { equirectangular, inBytes, inRadiance, skyWith } from '../../renderer/test/sources/paint-sky.js';
import { brightness, dropFiles, PATIENCE, type, useSite } from './use-site.js';

const open = useSite(['showroom']);

/** A small picture, in which the model stands still. */
const SMALL = { viewport: { width: 560, height: 280 }, reducedMotion: 'reduce' } as const;

const model = (name: string) => readFileSync(new URL(`models/${name}`, import.meta.url));

/** Waits until the page has done all that it was given, and returns its notes. */
async function settle(page: Page) {
  await page.waitForSelector('#notes[aria-busy=false]', { state: 'attached', timeout: 200_000 });
  return page.locator('#notes li').allTextContents();
}

/** Drops some files together, and returns the notes about them. */
async function dropAll(page: Page, files: Record<string, Uint8Array>) {
  await settle(page);
  await dropFiles(
    page,
    Object.entries(files).map(([name, bytes]) => [name, '', bytes]),
  );
  return settle(page);
}

/** The picture's pixels inside its focus ring, two frames from now. */
async function look(page: Page) {
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const { x, y, width, height } = (await page.locator('#canvas').boundingBox())!;
  return PNG.sync.read(await page.screenshot({ clip: { x: x + 4, y: y + 4, width: width - 8, height: height - 8 } }));
}

/** The middle of the picture's white pixels, as parts of its width and height. */
async function findWhite(page: Page) {
  const { data, width, height } = await look(page);
  const white = [...Array(width * height).keys()].filter((i) => Math.min(data[i * 4], data[i * 4 + 2]) > 225);
  const mean = (of: (i: number) => number) => white.reduce((sum, i) => sum + of(i), 0) / white.length;
  return { x: mean((i) => i % width) / width, y: mean((i) => i / width) / height };
}

/** The red, green and blue that the flares add to the picture, in full pixels. */
async function addedByFlares(page: Page) {
  const sums = async () => {
    const { data } = await look(page);
    return [0, 1, 2].map((channel) => data.reduce((sum, value, i) => sum + (i % 4 === channel ? value / 255 : 0), 0));
  };
  const lit = await sums();
  await type(page, 'Master intensity', '0');
  const plain = await sums();
  await type(page, 'Master intensity', '1');
  return lit.map((sum, i) => sum - plain[i]);
}

async function openShowroom() {
  const page = await open('showroom.html', SMALL);
  await settle(page);
  return page;
}

function inPng({ data, width, height }: ReturnType<typeof equirectangular>) {
  return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(inBytes(data)) }));
}

/** Has the browser save a PNG in another format. */
async function convert(page: Page, png: Buffer, mimeType: string) {
  const bytes = await page.evaluate<number[]>(`(async () => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(${JSON.stringify([...png])})]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    return [...new Uint8Array(await (await canvas.convertToBlob({ type: '${mimeType}' })).arrayBuffer())];
  })()`);
  return Buffer.from(bytes);
}

/** A texture has its bottom row first, so this takes the sky upside down. */
async function inExr(toSun: number[]) {
  const { data, width, height } = equirectangular(skyWith([toSun[0], -toSun[1], toSun[2]]), 256);
  return new EXRExporter().parse(new DataTexture(data, width, height, RGBAFormat, FloatType));
}

const GREY = inRadiance(equirectangular(skyWith(null), 64));

test('it opens on a sun and lamps that flare, beside its panel, and the keys and the night switch work', async () => {
  const page = await openShowroom();
  const [picture, panel] = await Promise.all(['#canvas', 'aside'].map((part) => page.locator(part).boundingBox()));
  expect(picture!.x + picture!.width).toBeLessThanOrEqual(panel!.x);
  await expect.poll(async () => (await addedByFlares(page))[0], PATIENCE).toBeGreaterThan(500);
  const whole = Object.values(picture!);
  const byDay = await brightness(page, whole);
  await page.check('#night');
  await expect.poll(() => brightness(page, whole), PATIENCE).toBeLessThan(byDay / 2);
  await expect.poll(async () => (await addedByFlares(page))[2], PATIENCE).toBeGreaterThan(100);

  await dropAll(page, {
    'sun.hdr': inRadiance(equirectangular(skyWith([1, 0.2, 0]), 256)),
    'x.glb': model('meshopt-panel.glb'),
  });
  expect(await page.isChecked('#night')).toBe(false);
  await page.focus('#canvas');
  const before = await findWhite(page);
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await findWhite(page)).x - before.x, PATIENCE).toBeGreaterThan(0.05);
});

test('each kind of panorama turns the view to its sun, whatever its name', async () => {
  const page = await openShowroom();
  await dropAll(page, { 'panel.glb': model('meshopt-panel.glb') });
  const png = (toSun: number[]) => inPng(equirectangular(skyWith(toSun, 8), 512));
  const files = {
    'behind.HDR': inRadiance(equirectangular(skyWith([0.2, 0.2, 1]), 256)),
    'high.exr': await inExr([-1, 1.4, 0.3]),
    'left.png': png([-1, 0.3, 0]),
    'right.jpeg': await convert(page, png([1, 0.3, 0]), 'image/jpeg'),
    download: await convert(page, png([0, 0.3, 1]), 'image/webp'),
  };
  for (const [name, bytes] of Object.entries(files)) {
    expect(await dropAll(page, { [name]: bytes })).toEqual([`${name} is loaded. The view has turned to its sun.`]);
    const { x, y } = await findWhite(page);
    expect([x > 0.05 && x < 0.5, y > 0.05 && y < 0.3], `${name}: ${x}, ${y}`).toEqual([true, true]);
  }
});

test('compressed models flare in their colours, and files that come together all load', async () => {
  const page = await openShowroom();
  const notes = await dropAll(page, {
    'green.glb': model('meshopt-panel.glb'),
    'grey.hdr': GREY,
    'red.glb': model('draco-ktx2-panel.glb'),
  });
  expect(notes.map((note) => note.split('.', 3).join('.'))).toEqual([
    'green.glb is loaded. Its lamps flare',
    'grey.hdr is loaded. It shows no sun, so the sky has no flare',
    'red.glb is loaded. Its lamps flare',
  ]);
  const redOverGreen = async () => {
    const [red, green] = await addedByFlares(page);
    return red - green;
  };
  await expect.poll(redOverGreen, PATIENCE).toBeGreaterThan(30);
  await page.selectOption('#models', 'green.glb');
  await settle(page);
  await expect.poll(redOverGreen, PATIENCE).toBeLessThan(-30);

  // Its emissive map is black all over.
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ emissiveFactor: [1, 1, 1], emissiveTexture: { index: 0 } }],
    textures: [{ source: 0 }],
    images: [{ uri: 'textures/old%20paint.png' }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [1, 1, 0] }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ byteLength: 36, uri: 'plain.bin' }],
  };
  const triangle = new Uint8Array(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
  const [note, ...others] = await dropAll(page, {
    'old paint.png': PNG.sync.write(new PNG({ width: 2, height: 2 })),
    'plain.gltf': Buffer.from(`\ufeff${JSON.stringify(gltf)}`),
    'plain.bin': triangle,
  });
  expect([note, others]).toEqual([expect.stringContaining('plain.gltf is loaded. Nothing in it glows'), []]);
  const dull = Buffer.from(JSON.stringify({ ...gltf, materials: [{}], textures: [], images: [] }));
  expect(await dropAll(page, { 'dull.gltf': dull, 'plain.bin': triangle })).toEqual([
    expect.stringContaining('Nothing in it glows'),
  ]);
});

test('each file that cannot be used, and each sky with no sun, gets its own cause', async () => {
  const page = await openShowroom();
  const cases: Record<string, [Uint8Array, string]> = {
    'empty.hdr': [new Uint8Array(), 'was not loaded: it is empty'],
    'cut.hdr': [GREY.subarray(0, -1), 'was not loaded: it is cut short: it has 31 of its 32 rows'],
    'cut.exr': [(await inExr([0, 1, 1])).subarray(0, 900), 'was not loaded: it is cut short'],
    'photo.png': [PNG.sync.write(new PNG({ width: 4, height: 3 })), 'was not loaded: it has 4×3 pixels'],
    'text.jpg': [Buffer.from('Not found'), 'was not loaded: it is damaged'],
    'car.fbx': [Buffer.from('Kaydara'), 'was not loaded: the Showroom opens models as .glb'],
    'first.hdr': [GREY, 'is loaded. It shows no sun'],
    'second.hdr': [GREY, 'is loaded. It shows no sun'],
    'third.png': [inPng(equirectangular(skyWith(null), 64)), 'this one as .hdr or .exr'],
  };
  const notes = await dropAll(page, Object.fromEntries(Object.entries(cases).map(([name, [bytes]]) => [name, bytes])));
  expect(notes).toEqual(Object.values(cases).map(([, cause]) => expect.stringContaining(cause)));
});
