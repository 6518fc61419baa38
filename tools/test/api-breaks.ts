import type ts from 'typescript';
import { createComparer, type Use } from './compare-types.js';
import type { Compiled } from './compile.js';
import { entriesOf, modulesOf, type Report } from './report-modules.js';

/** Objects that only we make. They may gain members, and a released signature that names one means today's. */
const HANDLES = [
  ...['Flares', 'FlareComponent', 'FlareView', 'Flare', 'Mesh', 'AlphaMask', 'OcclusionMethod', 'Reduction'],
  ...['LightSourceComponent', 'FlareEmitterComponent', 'OccluderComponent', 'SunCameraComponent', 'Horizon'],
  ...['FlareDevice', 'RecordingDevice', 'DrawingDevice', 'FlareRenderer', 'RendererPlugin'],
  ...['WebGPUFlareRenderer', 'WebGPUPlugin', 'WebGPUSunMap', 'LensFile'],
  ...['AttachedFlares', 'ThreeWebGPUFlares', 'BabylonWebGPUFlares', 'CanvasFlares', 'LensflareMesh'],
  ...['HostFlares', 'ThreeFlares', 'BabylonFlares', 'Lensflare', 'LensflareElement'],
  ...['ViewStats', 'VisibilityReading', 'FlareProblem', 'RecordedPass', 'RecordedSprite', 'SunMap', 'ConvertedFlare'],
];

/** Data that a game both makes and takes from us under the same name. Any other type is one that it makes. */
const BOTH_WAYS = [
  ...['FlareDefinition', 'FlareElement', 'FlareElementKind', 'SunCamera', 'Bounds', 'Vec3', 'Mat4'],
  ...['AnyFlareDefinition', 'AnyFlareElement', 'LensElement', 'LensSurface'],
];

/** Each export of a report, as the released type beside today's. */
function pairsOf(report: Report, prefix: string) {
  return entriesOf(report).flatMap(([entry, declared]) =>
    declared.flatMap(({ name, isValue, isType, typeParameters }) => {
      const isHandle = isType && HANDLES.includes(name);
      const [old, now] = [
        `import('${prefix}${entry}').${isHandle ? 'Released' : ''}${name}`,
        `import('${entry}').${name}`,
      ];
      const stand = typeParameters ? `<${['Date', 'URL', 'Blob'].slice(0, typeParameters)}>` : '';
      const uses: Use[] = isHandle ? ['reads'] : BOTH_WAYS.includes(name) ? ['reads', 'writes'] : ['writes'];
      const path = `${entry}: ${name}`;
      return [
        ...(isValue ? [{ path, uses: ['reads'] as Use[], code: `[typeof ${old}, typeof ${now}]` }] : []),
        ...(isType ? [{ path, uses, code: `[${old}${stand}, ${now}${stand}]` }] : []),
      ];
    }),
  );
}

/**
 * Makes the modules that stand for a game written for a release's `report`. Once they are compiled, in a program that
 * other releases may share, `findBreaks` lists each way in which that program's packages fail the game.
 */
export function probeRelease(release: string, report: Report) {
  const [prefix, probe] = [`released/${release}/`, `released/${release}/probe`];
  const pairs = pairsOf(report, prefix);
  const modules = modulesOf(report, prefix, HANDLES);
  modules.set(probe, pairs.map(({ code }, i) => `export type Pair${i} = ${code};`).join('\n'));

  function findBreaks({ checker, sourceOf, errorsOf }: Compiled) {
    const compare = createComparer(checker, HANDLES);
    const breaks = pairs.flatMap(({ path, uses }, i) => {
      const pair = checker.getTypeAtLocation(sourceOf(probe).statements[i]) as ts.TypeReference;
      const [old, now] = checker.getTypeArguments(pair);
      return uses.flatMap((use) => compare(old, now, use, path));
    });
    // A name that does not resolve is `any`, which fits anything, so the compiler's own errors count too.
    return [...new Set([...[...modules.keys()].flatMap(errorsOf), ...breaks])];
  }
  return { modules, findBreaks };
}
