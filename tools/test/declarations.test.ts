// All that is compiled against today's declarations is in this one file, so that the engines' own are checked once.
import { expect, test } from 'vitest';
import { compile } from './compile.js';
import { PAGES, readText, samplesOf } from './markdown.js';
import { RELEASED_SOURCES } from './releases.js';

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

const FIELD_READER = `
    import { parseFlare, serializeFlare, validateFlare } from 'ecs-flare';
    import { sun } from 'ecs-flare/definitions';
    const elements = [sun, parseFlare(''), validateFlare({})].flatMap((flare) => flare.elements);
    export const numbers: (number | undefined)[] = elements.flatMap((e) => [e.size?.[0], e.tint?.[2], e.gradient?.[0][3]]);
    export const surfaces = elements.map((e) => (e.kind === 'lens' ? e.surfaces : undefined));
    serializeFlare({ version: 1, elements: [{ kind: 'glow', size: 0.3, tint: '#fa0', gradient: [[0, '#fff'], [1, 0, 0, 0]] }] });
    // @ts-expect-error: offset has no shorthand.
    serializeFlare({ version: 1, elements: [{ kind: 'glow', offset: 0.3 }] });`;

const INSPECTED = `
    import { inspectFlares } from '@ecs-flare/renderer/inspector';
    declare const each: [
      import('@ecs-flare/renderer/three').ThreeFlares,
      import('@ecs-flare/renderer/three-webgpu').ThreeWebGPUFlares,
      import('@ecs-flare/renderer/babylon').BabylonFlares,
      import('@ecs-flare/renderer/babylon-webgpu').BabylonWebGPUFlares,
      import('@ecs-flare/renderer/react').CanvasFlares,
    ];
    for (const attached of each) inspectFlares(attached, { container: document.body });
    // @ts-expect-error: the core is not what attachFlares returns.
    inspectFlares(each[0].core);`;

// The API reference shows signatures, which are no programs.
const samples = new Map(
  PAGES.filter((page) => page !== 'docs/api.md').flatMap((page) =>
    ['ts', 'tsx'].flatMap((kind) =>
      samplesOf(page, kind).map((code, i): [string, string] => [`${page}.${i}.${kind}`, `${code}\nexport {};`]),
    ),
  ),
);
const examples = new Map([...RELEASED_SOURCES].map(([file, code]) => [file.replace(/\.ts$/, ''), code]));
const scenery = ['seascape', 'street', 'car', 'paint-texture'].map((name): [string, string] => [
  `docs/${name}`,
  readText(`packages/demo-terrain/src/examples/${name}.ts`),
]);

const errorsOf = compile(
  new Map([['reader', FIELD_READER], ['inspected', INSPECTED], ['given', GIVEN], ...scenery, ...samples, ...examples]),
);

test('the released examples compile unchanged', () => {
  expect([...examples.keys()].flatMap(errorsOf)).toEqual([]);
});

test("code that reads a flare's fields compiles, finds a lens among its elements, and sees no shorthand", () => {
  expect(errorsOf('reader')).toEqual([]);
});

test('the inspector takes the flares of each adapter', () => {
  expect(errorsOf('inspected')).toEqual([]);
});

test("the docs' code samples compile", () => {
  expect(samples.size).toBeGreaterThan(10);
  expect(['given', ...samples.keys()].flatMap(errorsOf)).toEqual([]);
});
