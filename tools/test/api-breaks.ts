import type ts from 'typescript';
import { createComparer, type Use } from './compare-types.js';
import { compile } from './compile.js';
import { entriesOf, modulesOf, type Report } from './report-modules.js';

/** Objects that only we make. They may gain members, and a released signature that names one means today's. */
const HANDLES = [
  ...['Flares', 'FlareComponent', 'FlareView', 'Flare', 'Mesh', 'AlphaMask', 'OcclusionMethod', 'Reduction'],
  ...['FlareDevice', 'RecordingDevice', 'FlareRenderer', 'RendererPlugin'],
  ...['HostFlares', 'ThreeFlares', 'BabylonFlares', 'Lensflare', 'LensflareElement'],
  ...['ViewStats', 'VisibilityReading', 'FlareProblem', 'RecordedPass', 'RecordedSprite', 'SunMap', 'ConvertedFlare'],
];

/** Data that a game both makes and takes from us under the same name. Any other type is one that it makes. */
const BOTH_WAYS = ['FlareDefinition', 'FlareElement', 'FlareElementKind', 'SunCamera', 'Bounds', 'Vec3', 'Mat4'];

/** Each export of a report, as the released type beside today's. */
function pairsOf(report: Report) {
  return entriesOf(report).flatMap(([entry, declared]) =>
    declared.flatMap(({ name, isValue, isType, typeParameters }) => {
      const isHandle = HANDLES.includes(name);
      const [old, now] = [
        `import('released/${entry}').${isHandle ? 'Released' : ''}${name}`,
        `import('${entry}').${name}`,
      ];
      const stand = typeParameters ? `<${['Date', 'URL'].slice(0, typeParameters)}>` : '';
      const uses: Use[] = isHandle ? ['reads'] : BOTH_WAYS.includes(name) ? ['reads', 'writes'] : ['writes'];
      const path = `${entry}: ${name}`;
      return [
        ...(isValue ? [{ path, uses: ['reads'] as Use[], code: `[typeof ${old}, typeof ${now}]` }] : []),
        ...(isType ? [{ path, uses, code: `[${old}${stand}, ${now}${stand}]` }] : []),
      ];
    }),
  );
}

/** Lists each way in which `declarations`, or `modules` in their place, fail a game that was written for `report`. */
export function findBreaks(report: Report, declarations: Map<string, string>, modules = new Map<string, string>()) {
  const released = modulesOf(report, 'released/', HANDLES);
  const pairs = pairsOf(report);
  const probe = pairs.map(({ code }, i) => `export type Pair${i} = ${code};`).join('\n');
  const { checker, sourceOf, errorsOf } = compile(declarations, new Map([...modules, ...released, ['probe', probe]]));
  const compare = createComparer(checker, HANDLES);
  const breaks = pairs.flatMap(({ path, uses }, i) => {
    const pair = checker.getTypeAtLocation(sourceOf('probe').statements[i]) as ts.TypeReference;
    const [old, now] = checker.getTypeArguments(pair);
    return uses.flatMap((use) => compare(old, now, use, path));
  });
  // A name that does not resolve is `any`, which fits anything, so the compiler's own errors count too.
  return [...new Set([...[...modules.keys(), ...released.keys(), 'probe'].flatMap(errorsOf), ...breaks])];
}
