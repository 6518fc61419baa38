// Prints what flares add to a game's bundle, minified and gzipped, as the tables of docs/install.md.
import { readFileSync } from 'node:fs';
import * as presets from 'ecs-flare/presets';
import { buildCode } from '../build/packages.js';
import { BASE_IMPORTS, GAMES, gzippedBytes, measureGrowth, minifiedBundle } from '../build/sizes.js';
import { STANDALONES, standaloneFile } from '../build/standalone.js';

const EXTRAS = [
  ['ecs-flare', 'createFlare'],
  ['ecs-flare', 'rayCast'],
  ['ecs-flare', 'parseLens'],
  ['@ecs-flare/renderer', 'tracedLenses'],
  ['@ecs-flare/renderer', 'highlights'],
  ['ecs-flare', 'findSun'],
  ['@ecs-flare/renderer', 'loadImages'],
  ['@ecs-flare/renderer', 'restoreState'],
  ['@ecs-flare/renderer', 'visibilityReads'],
  ['@ecs-flare/renderer', 'depthPcf'],
  ['@ecs-flare/renderer', 'occlusionQuery'],
  ['@ecs-flare/renderer', 'readbackAsync'],
  ['@ecs-flare/renderer', 'pointReduction'],
];

const printRow = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const printHead = (...cells: string[]): void =>
  console.log(`\n| ${cells.join(' | ')} |\n|${'---|'.repeat(cells.length)}`);
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

await buildCode();

printHead('Game', 'Grows by', 'Limit');
for (const { name, code, maxGrowthBytes } of GAMES)
  printRow(name, kilobytes(await measureGrowth(code)), kilobytes(maxGrowthBytes));

const base = gzippedBytes(await minifiedBundle(BASE_IMPORTS, []));
const addedBy = async (from: string, name: string): Promise<number> =>
  gzippedBytes(await minifiedBundle(`${BASE_IMPORTS}\nexport { ${name} } from '${from}';`, [])) - base;

printHead('Import', 'Adds');
const others = Object.keys(presets).filter((name) => name !== 'classic');
const sizes = await Promise.all(others.map((name) => addedBy('ecs-flare/presets', name)));
printRow('One more preset', `${kilobytes(Math.min(...sizes))} to ${kilobytes(Math.max(...sizes))}`);
for (const [from, name] of EXTRAS) printRow(`\`${name}\` from \`${from}\``, kilobytes(await addedBy(from, name)));

printHead('Standalone file', 'Size');
for (const name of Object.keys(STANDALONES))
  printRow(`\`${name}.js\``, kilobytes(gzippedBytes(readFileSync(standaloneFile(name)))));
