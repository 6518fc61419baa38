import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../src/browser/launch.js';
import { workspaceRoot } from '../src/build/bundle.js';
import { readReference } from '../src/scene/accuracy.js';
import { errorOf } from '../src/scene/error.js';
import { MAP_OUTSIDE_HOST, OUTSIDE_HOST, startOutsideServer } from './outside-server.js';

const folder = mkdtempSync(join(tmpdir(), 'flare-command-'));
afterAll(() => rmSync(folder, { recursive: true }));

function flare(...args: string[]) {
  const { status, stdout, stderr } = spawnSync('npm', ['run', '-s', 'flare', '--', ...args], {
    cwd: workspaceRoot,
    encoding: 'utf8',
  });
  return {
    status,
    stderr,
    lines: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

function write(name: string, contents: unknown) {
  writeFileSync(join(folder, name), Buffer.isBuffer(contents) ? contents : JSON.stringify(contents));
  return join(folder, name);
}

const lit = (name?: string) => ({
  ...readReference('edge').scene,
  viewport: [320, 180],
  lights: [{ type: 'directional', toLight: [0, 0.2, -1], angularDiameterDeg: 1, flare: name }],
});

const atLight = ({ data }: PNG) => [...data.subarray((51 * 320 + 160) * 4).subarray(0, 3)];

test('measure prints one JSON line a file, and nothing else', () => {
  const { status, stderr, lines } = flare('measure', 'scenes/edge.scene.json', 'scenes/offscreen.scene.json');
  expect([status, stderr]).toEqual([0, '']);
  expect(lines).toEqual(
    ['edge', 'offscreen'].map((name) => ({
      file: `scenes/${name}.scene.json`,
      method: 'texture-mask',
      device: 'webgl2',
      visibility: expect.any(Array),
    })),
  );
  expect(errorOf(lines[1].visibility, readReference('offscreen').expected)).toMatchObject({
    count: 24,
    worst: expect.closeTo(0, 2),
  });
});

test('measure and render run on WebGPU, which names what to use in place of the blocking readback', () => {
  const { lines, stderr } = flare('measure', 'scenes/edge.scene.json', '--device', 'webgpu');
  expect([stderr, lines[0].device]).toEqual(['', 'webgpu']);
  expect(errorOf(lines[0].visibility, readReference('edge').expected).worst).toBeLessThan(0.02);
  expect(flare('measure', 'scenes/edge.scene.json', '--device', 'webgpu', '--method', 'readback')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Use readbackAsync()'),
  });
  expect(flare('render', write('gpu.json', lit()), '-o', join(folder, 'gpu.png'), '--device', 'webgpu').stderr).toBe(
    '',
  );
  expect(atLight(PNG.sync.read(readFileSync(join(folder, 'gpu.png'))))).toEqual([255, 255, 255]);
});

test('a screen-space method gives null for a light outside the picture', () => {
  expect(flare('measure', 'scenes/offscreen.scene.json', '--method', 'occlusion-query').lines[0].visibility).toEqual(
    Array(24).fill(null),
  );
});

test('a wrong file is named with its field and cause, and the good ones are still measured', () => {
  const wrong = write('wrong.json', lit('sunn'));
  const huge = write('huge.json', {});
  truncateSync(huge, 2 ** 30);
  const { status, stderr, lines } = flare('measure', wrong, huge, 'missing.json', write('good.json', lit()));
  expect([status, lines.map((line) => line.visibility)]).toEqual([1, [[1]]]);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining(
      `${wrong}: lights[0].flare is "sunn", but must be the path of a flare file, or one of anamorphic`,
    ),
    `${huge}: the file's size is 1073741824, but must be at most 67108864 bytes.`,
    'missing.json: there is no such file.',
  ]);
});

test('a wrong command line gets the usage', () => {
  expect(flare('measure', 'a.json', '--method', 'magic')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--method is "magic".*\nUsage/),
  });
});

test('render gives the same pixels each time, takes a flare file with its images, and can leave the flares out', () => {
  const green = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([0, 255, 0, 255]) });
  write('green.png', PNG.sync.write(green));
  write('mine.flare.json', { version: 1, elements: [{ kind: 'image', image: 'green.png' }] });
  const render = (scene: object, ...args: string[]) => {
    expect(flare('render', write('scene.json', scene), '-o', join(folder, 'out.png'), ...args)).toEqual({
      status: 0,
      stderr: '',
      lines: [],
    });
    return PNG.sync.read(readFileSync(join(folder, 'out.png')));
  };
  const first = render(lit());
  expect([first.width, first.height, atLight(first)]).toEqual([320, 180, [255, 255, 255]]);
  expect(render(lit()).data.equals(first.data)).toBe(true);
  expect(atLight(render(lit('mine.flare.json')))).toEqual([5, 255, 15]);
  expect(atLight(render(lit(), '--no-flares'))).toEqual([5, 8, 15]);
});

test("render loads a flare's image from another host", async () => {
  const server = await startOutsideServer();
  onTestFinished(server.close);
  const image = `http://${OUTSIDE_HOST}:${server.port}/green.png`;
  write('far.flare.json', { version: 1, elements: [{ kind: 'image', image }] });
  const browser = join(folder, 'browser.sh');
  writeFileSync(browser, `#!/bin/sh\nexec '${await findBrowser()}' '${MAP_OUTSIDE_HOST}' "$@"\n`, { mode: 0o755 });
  const args = ['render', write('far.json', lit('far.flare.json')), '-o', join(folder, 'far.png')];
  // Not spawnSync, which would keep the server from answering.
  const { stderr } = await promisify(execFile)('npm', ['run', '-s', 'flare', '--', ...args], {
    cwd: workspaceRoot,
    env: { ...process.env, FLARE_BROWSER: browser, no_proxy: '*' },
  });
  expect([stderr, server.paths]).toEqual(['', ['/green.png']]);
  expect(atLight(PNG.sync.read(readFileSync(join(folder, 'far.png'))))).toEqual([5, 255, 15]);
});

test('lens prints one line with the cells of a reference answer, and names what is wrong', () => {
  const answer = JSON.parse(readFileSync(join(workspaceRoot, 'lenses/heliar-100-8deg-f5.6.ghosts.json'), 'utf8'));
  const run = (file: string, ...rest: string[]) => flare('lens', file, '--angle', '8', ...rest);
  const { status, lines } = run('lenses/heliar-100.lens.json', '--f-number', '5.6');
  const cells = answer.cells.map((cell: number) => expect.closeTo(cell, 5));
  expect([status, lines]).toEqual([0, [{ focalLengthMm: 100.019, ghostCount: 28, cells }]]);
  expect(run('lenses/heliar-100.lens.json').stderr).toContain('--f-number is undefined, but must be a number');
  expect(run(write('flat.dat', Buffer.from('0 1 0 9\n0 1 1.5 9\n0 0 1 9')), '--f-number', '4')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no focus behind surface 3 (line 3)'),
  });
});
