// Prints what each part adds to a game's bundle, minified and gzipped.
import * as presets from 'ecs-flare/presets';
import { buildPackages } from '../build/packages.js';
import { BASE_IMPORTS, LIBRARIES, measureBundle, PEERS } from '../build/sizes.js';

const EXTRAS = [
  ['ecs-flare', 'createFlare'],
  ['ecs-flare', 'rayCast'],
  ['@ecs-flare/renderer', 'loadImages'],
  ['@ecs-flare/renderer', 'restoreState'],
  ['@ecs-flare/renderer', 'visibilityReads'],
  ['@ecs-flare/renderer', 'depthPcf'],
  ['@ecs-flare/renderer', 'occlusionQuery'],
  ['@ecs-flare/renderer', 'readbackAsync'],
  ['@ecs-flare/renderer', 'pointReduction'],
  ['@ecs-flare/renderer/three', 'attachFlares'],
  ['@ecs-flare/renderer/babylon', 'attachFlares'],
];

const print = (label: string, size: string): void => console.log(`| ${label} | ${size} |`);
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

/** A size with its target, and by how much it is over. */
const against = (bytes: number, target: number): string =>
  `${kilobytes(bytes)} (target ${kilobytes(target)}${bytes > target ? `, over by ${kilobytes(bytes - target)}` : ''})`;

await buildPackages();
const base = (await measureBundle(BASE_IMPORTS, [...PEERS, ...LIBRARIES])).bytes;
console.log('| Part | Minified and gzipped |\n|---|---|');
print('Core and renderer, with texture masking and `classic`', against(base, 25_000));
print('The same with twgl.js and gl-matrix', against((await measureBundle(BASE_IMPORTS, PEERS)).bytes, 45_000));

async function addedBy(from: string, name: string): Promise<number> {
  const imports = `${BASE_IMPORTS}\nexport { ${name} } from '${from}';`;
  return (await measureBundle(imports, [...PEERS, ...LIBRARIES])).bytes - base;
}

const others = Object.keys(presets).filter((name) => name !== 'classic');
const sizes = await Promise.all(others.map((name) => addedBy('ecs-flare/presets', name)));
print('One of the other presets', `+${kilobytes(Math.min(...sizes))} to +${kilobytes(Math.max(...sizes))}`);
for (const [from, name] of EXTRAS) print(`\`${name}\` from \`${from}\``, `+${kilobytes(await addedBy(from, name))}`);
