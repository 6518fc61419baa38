// Prints what each part adds to a game's bundle, minified and gzipped.
import * as presets from 'ecs-flare/presets';
import { buildPackages } from '../build/packages.js';
import { BASE_IMPORTS, LIBRARIES, MAX_BYTES, measureBundle, PEERS, WEBGPU_IMPORTS } from '../build/sizes.js';

const EXTRAS = [
  ['ecs-flare', 'createFlare'],
  ['ecs-flare', 'rayCast'],
  ['ecs-flare', 'parseLens'],
  ['@ecs-flare/renderer', 'tracedLenses'],
  ['@ecs-flare/renderer', 'loadImages'],
  ['@ecs-flare/renderer', 'restoreState'],
  ['@ecs-flare/renderer', 'visibilityReads'],
  ['@ecs-flare/renderer', 'depthPcf'],
  ['@ecs-flare/renderer', 'occlusionQuery'],
  ['@ecs-flare/renderer', 'readbackAsync'],
  ['@ecs-flare/renderer', 'pointReduction'],
  ['@ecs-flare/renderer/three', 'attachFlares'],
  ['@ecs-flare/renderer/babylon', 'attachFlares'],
  ['@ecs-flare/renderer/react', 'Flares'],
  ['@ecs-flare/renderer/three-webgpu', 'attachFlares'],
];

const print = (label: string, size: string): void => console.log(`| ${label} | ${size} |`);
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

/** A size with its limit, and by how much it is over. */
const against = (bytes: number, limit: number): string =>
  `${kilobytes(bytes)} (limit ${kilobytes(limit)}${bytes > limit ? `, over by ${kilobytes(bytes - limit)}` : ''})`;

await buildPackages();
const base = (await measureBundle(BASE_IMPORTS, [...PEERS, ...LIBRARIES])).bytes;
console.log('| Part | Minified and gzipped |\n|---|---|');
print('Core and renderer, with texture masking and `classic`', against(base, MAX_BYTES.alone));
print(
  'The same with twgl.js and gl-matrix',
  against((await measureBundle(BASE_IMPORTS, PEERS)).bytes, MAX_BYTES.withLibraries),
);

const sizeOf = async (imports: string): Promise<string> =>
  kilobytes((await measureBundle(imports, [...PEERS, ...LIBRARIES])).bytes);
print('Core and renderer on WebGPU', await sizeOf(WEBGPU_IMPORTS));
print(
  'The same with the Babylon.js adapter',
  await sizeOf(`${WEBGPU_IMPORTS}\nexport { attachFlares } from '@ecs-flare/renderer/babylon-webgpu';`),
);

async function addedBy(from: string, name: string): Promise<number> {
  const imports = `${BASE_IMPORTS}\nexport { ${name} } from '${from}';`;
  return (await measureBundle(imports, [...PEERS, ...LIBRARIES])).bytes - base;
}

const others = Object.keys(presets).filter((name) => name !== 'classic');
const sizes = await Promise.all(others.map((name) => addedBy('ecs-flare/presets', name)));
print('One of the other presets', `+${kilobytes(Math.min(...sizes))} to +${kilobytes(Math.max(...sizes))}`);
for (const [from, name] of EXTRAS) print(`\`${name}\` from \`${from}\``, `+${kilobytes(await addedBy(from, name))}`);
