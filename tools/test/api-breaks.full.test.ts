import { describe, expect, test } from 'vitest';
import { probeRelease } from './api-breaks.js';
import { compile, emitToday } from './compile.js';
import { readReleased } from './releases.js';
import { modulesOf, readReport } from './report-modules.js';

/** Compares a release with an edited copy of itself, which unlike today's declarations never moves. */
function compareEdited(release: string, edits: string[][]) {
  const text = readReleased(release, 'api-report.txt');
  const edited = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replaceAll(from, to);
  }, text);
  const { modules, findBreaks } = probeRelease(release, readReport(text));
  const packages = modulesOf(readReport(edited), '');
  const compiled = compile(new Map(), new Map([...packages, ...modules]));
  return [...[...packages.keys()].flatMap(compiled.errorsOf), ...findBreaks(compiled)];
}

describe('the comparison of declarations', () => {
  const breaksAfter = (edits: string[][]) => compareEdited('0.1.0', edits);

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

  test('finds breaks in columns, lenses, parents without a name, WebGPU and React', () => {
    const edits = [
      ['  readonly fogDistance: number[];', '', 'LightSourceComponent.fogDistance is gone'],
      ['    ripples: Field<number>;', '', 'LensElement.ripples is gone'],
      ['  removeScene(scene: Object3D): void;', '', 'ThreeWebGPUFlares.removeScene is gone'],
      ['interface GuestOptions extends DrawingOptions', 'interface GuestOptions', 'BabylonOptions.onError is gone'],
      ['  flipY?: boolean;', '', 'WebGPUTarget.flipY is gone'],
      ['  needsFrame(camera?: Camera)', '  needsFrame(camera: Camera)', 'needsFrame(camera) is now required'],
      ['): RefObject<number>', '): RefObject<number | null>', 'useFlareVisibility()'],
      ['function Flare(props: HostFlareOptions)', 'function Flare()', 'react: Flare(props) is gone'],
    ];
    const breaks = compareEdited('0.1.0-2541795', edits).join('\n');
    expect(edits.map(([, , message]) => message).filter((message) => !breaks.includes(message))).toEqual([]);
  });

  test("reads today's declarations, and not a build on the disk", () => {
    const edit = (text: string) => text.replace('MAX_IMAGE_SIZE = 2048', 'MAX_IMAGE_SIZE = 1024');
    const edited = new Map([...emitToday()].map(([path, text]) => [path, edit(text)]));
    const { modules, findBreaks } = probeRelease('0.1.0', readReport(readReleased('0.1.0', 'api-report.txt')));
    expect(findBreaks(compile(edited, modules))).toContain('@ecs-flare/renderer: MAX_IMAGE_SIZE gives 1024, not 2048');
  });
});
