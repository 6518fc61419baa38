import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseFlare } from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { workspaceRoot } from '../src/build/bundle.js';
import { generatedFiles } from '../src/docs/generated.js';
import { readPublicApi } from '../src/docs/public-api.js';
import { parseScene } from '../src/scene/parse-scene.js';
import { PAGES, readText, samplesOf } from './markdown.js';

const api = readPublicApi();

test.each([...generatedFiles(api)])(
  '%s matches the source; if the change is meant, run "npm run docs"',
  (path, text) => {
    expect(readText(path)).toBe(text);
  },
);

test('each export has a doc comment, and none has the type any', () => {
  const exports = [...api.entries.values()].flat();
  expect(exports.length).toBeGreaterThan(100);
  expect(exports.filter(({ comment, code }) => !comment || /\bany\b/.test(code)).map(({ name }) => name)).toEqual([]);
});

/** What a sample may use without declaring it: the things that a game already has. */
const GIVEN = `
  declare const gl: WebGL2RenderingContext;
  declare const flares: import('ecs-flare').Flares;
  declare const view: import('ecs-flare').FlareView;
  declare const device: import('@ecs-flare/renderer').FlareRenderer;
  declare const entity: number, light: number, deltaSeconds: number;
  declare const viewMatrix: Float32Array, projectionMatrix: Float32Array, depthTexture: WebGLTexture;
  declare const gpu: GPUDevice, context: GPUCanvasContext;
  declare function drawScene(): void;`;

test('the code samples compile', () => {
  const samples = PAGES.flatMap((page) =>
    ['ts', 'tsx'].flatMap((kind) =>
      samplesOf(page, kind).map(
        (code, i) => [join(workspaceRoot, `${page}.${i}.${kind}`), `${code}\nexport {};`] as const,
      ),
    ),
  );
  const files = new Map([[join(workspaceRoot, 'given.d.ts'), GIVEN], ...samples]);
  const { options } = ts.parseJsonConfigFileContent(
    { extends: './tsconfig.base.json', files: [] },
    ts.sys,
    workspaceRoot,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], { ...options, noUnusedLocals: false }, host);
  const diagnostics = samples.flatMap(([path]) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)));
  expect(samples.length).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
});

test('the sample files load', () => {
  expect(parseFlare(samplesOf('docs/flare-format.md', 'json')[0]).elements).not.toHaveLength(0);
  expect(parseScene(Buffer.from(samplesOf('docs/scene-files.md', 'json')[0])).lights).not.toHaveLength(0);
});

test.each([
  ['webgl2', 'webgl2.ts'],
  ['three', 'three.ts'],
  ['babylon', 'babylon.ts'],
  ['webgpu', 'webgpu.ts'],
  ['webgpu', 'three-webgpu.ts'],
  ['react', 'react.tsx'],
])('the %s page shows the example that the site runs, %s', (name, file) => {
  expect(samplesOf(`docs/${name}.md`, file.split('.')[1])).toContain(
    readText(`packages/demo-terrain/src/examples/${file}`),
  );
});

test('each link leads to a file, and the gallery has each preset', () => {
  const links = PAGES.flatMap((page) =>
    [...readText(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  expect(links.filter((path) => !existsSync(join(workspaceRoot, path)))).toEqual([]);
  for (const name of Object.keys(presets)) expect(links).toContain(join(`docs/gallery/${name}-dusk.jpg`));
});
