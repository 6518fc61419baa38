import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createSourceProgram, emitDeclarations } from '../src/build/program.js';
import { findBreaks } from './api-breaks.js';
import { compile } from './compile.js';
import { entriesOf, modulesOf, readReport } from './report-modules.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
const reportText = read('released/0.1.0/api-report.txt');
const report = readReport(reportText);
const today = emitDeclarations(createSourceProgram());

test("each declaration of release 0.1.0 is satisfied by today's", () => {
  expect(entriesOf(report).map(([, { length }]) => length)).toEqual([83, 9, 9, 5, 22, 8, 9]);
  expect(findBreaks(report, today)).toEqual([]);
});

test.each(entriesOf(report))('each value that %s exported is there at run time', async (entry, declared) => {
  const module = await import(entry);
  for (const { name, code } of declared.filter(({ isValue }) => isValue)) {
    const constant = /^const \w+ = (\d+);/.exec(code);
    const type = /^(function|class)|=>/.test(code) ? 'function' : code.endsWith(': string;') ? 'string' : 'object';
    if (constant) expect(module[name], name).toBe(+constant[1]);
    else expect(module[name], name).toBeTypeOf(type);
  }
});

test("the released examples compile unchanged, and so does code that reads a flare's fields", () => {
  const examples = ['webgl2', 'three', 'babylon'].map((name): [string, string] => [
    `${name}-example`,
    read(`../../packages/demo-terrain/test/released/0.1.0/${name}.ts.txt`),
  ]);
  const reader = `
    import { parseFlare, serializeFlare, validateFlare } from 'ecs-flare';
    import { sun } from 'ecs-flare/definitions';
    const elements = [sun, parseFlare(''), validateFlare({})].flatMap((flare) => flare.elements);
    export const numbers: (number | undefined)[] = elements.flatMap((e) => [e.size?.[0], e.tint?.[2], e.gradient?.[0][3]]);
    serializeFlare({ version: 1, elements: [{ kind: 'glow', size: 0.3, tint: '#fa0', gradient: [[0, '#fff'], [1, 0, 0, 0]] }] });
    // @ts-expect-error: offset has no shorthand.
    serializeFlare({ version: 1, elements: [{ kind: 'glow', offset: 0.3 }] });`;
  const games = new Map([...examples, ['reader', reader]]);
  expect([...games.keys()].flatMap(compile(today, games).errorsOf)).toEqual([]);
});

describe('the comparison', () => {
  /** Compares the release with an edited copy of itself, which unlike today's declarations never moves. */
  function breaksAfter(edits: string[][]) {
    const edited = edits.reduce((text, [from, to]) => {
      expect(text).toContain(from);
      return text.replaceAll(from, to);
    }, reportText);
    return findBreaks(report, new Map(), modulesOf(readReport(edited), ''));
  }

  test('allows additions and wider parameters', () => {
    const breaks = breaksAfter([
      ['function freeView(', 'function resetView(view: FlareView): void;\nfunction freeView('],
      ['gridSize?: number;', 'gridSize?: number | "auto"; jitter?: boolean;'],
      ['  occluderLayers?: number;', '  occluderLayers?: number; fog?: boolean;'],
      ['readonly world: World;', 'readonly world: World; readonly names: Map<string, Flare>;'],
      ['readonly LightSource: FlareComponent;', 'readonly LightSource: FlareComponent & { radius: Float64Array };'],
      ['readonly stats: Readonly<ViewStats>;', 'readonly stats: Readonly<ViewStats>; readonly isSettled: boolean;'],
      ['  sprites: number;', '  sprites: number; culled: number;'],
      ['removeFlare(object: Node): void;', 'removeFlare(object: Node | null, now?: boolean): boolean; cut(): void;'],
      ['(problem: FlareProblem) => void', '(problem: FlareProblem, count: number) => void'],
      ['function createFlares(world: World', 'function createFlares<Game extends World>(world: Game'],
      ['function setImage(renderer: FlareRenderer', 'function setImage(renderer: { readonly epoch: number }'],
      ['function disposeFlares(', 'function disposeFlares(all: Flares[], now: true): void;\nfunction disposeFlares('],
    ]);
    expect(breaks).toEqual([]);
  });

  test('finds each kind of break', () => {
    const edits = [
      ['function freeView(', 'function dropView(', "has no exported member 'freeView'"],
      ['MAX_LIGHTS = 8192', 'MAX_LIGHTS = 4096', 'MAX_LIGHTS gives 4096, not 8192'],
      ['  earlyOut?: boolean;', '', 'TextureMaskOptions.earlyOut is gone'],
      ['  earlyOuts: number;', '', 'ViewStats.earlyOuts is gone'],
      ['readonly Occluder: FlareComponent;', '', 'Flares.components.Occluder is gone'],
      ['    haze: Field<number>;', '', 'FlareElement.haze is gone'],
      ['  taps?: number;', '  taps?: number; bias: number;', 'DepthPcfOptions.bias is now required'],
      ['  probes?: number;', '  probes: number;', 'OcclusionQueryOptions.probes is now required'],
      ['  fovDeg: number;', '  fovDeg: number; near: number;', 'SunCamera.near is now required'],
      ['  maxFlares?: number;', '  readonly maxFlares?: number;', 'FlaresOptions.maxFlares is now read-only'],
      ['deltaSeconds: number): void', 'deltaSeconds: number, now: number): void', 'beginFrame(now) is now required'],
      ['rootUrl?: string', 'rootUrl: string | undefined', 'convertLensFlareSystem(rootUrl) is now required'],
      [', position?: Vec3): void', '): void', 'setCamera(position) is gone'],
      ['file: string | Uint8Array | ArrayBuffer', 'file: string', 'parseFlare(file) takes string'],
      ['setCamera(camera: CameraChoice<Camera>)', 'setCamera(camera: Camera)', 'HostFlares.setCamera(camera)'],
      ['constructor(texture: Texture, size?', 'constructor(texture: Texture, size', 'LensflareElement(size)'],
      ['clock?: () => number', 'clock?: () => bigint', 'HostOptions.clock() takes bigint'],
      ['entity: EntityId): number;', 'entity: EntityId): number | null;', 'getVisibilityIndex() gives number | null'],
      ['  radius?: number;', '  radius?: number | string;', 'getLightSource().radius gives string | number'],
      ['  size: Field<', '  size: Field<number | ', 'parseFlare().elements[].size gives number | readonly'],
      ['  lagFrames: number;', '  lagFrames?: number;', 'VisibilityReading.lagFrames gives number | undefined'],
      ['const visibilityGlsl: string', 'const visibilityGlsl: any', 'visibilityGlsl is now any'],
    ];
    const breaks = breaksAfter(edits).join('\n');
    expect(edits.map(([, , message]) => message).filter((message) => !breaks.includes(message))).toEqual([]);
  });

  test("reads today's declarations, and not a build on the disk", () => {
    const edit = (text: string) => text.replace('MAX_IMAGE_SIZE = 2048', 'MAX_IMAGE_SIZE = 1024');
    const edited = new Map([...today].map(([path, text]) => [path, edit(text)]));
    expect(findBreaks(report, edited)).toContain('@ecs-flare/renderer: MAX_IMAGE_SIZE gives 1024, not 2048');
  });
});
