// Prints each method's mean error on each reference scene, as a Markdown table. Arguments pick the methods, and --device the device.
import { parseArgs } from 'node:util';
import { oneOf } from 'ecs-flare/internal';
import { openModule } from '../browser/module-page.js';
import { readReference, referenceNames } from '../scene/accuracy.js';
import { errorOf } from '../scene/error.js';
import { DEVICE_NAMES, METHOD_NAMES } from '../scene/scene.js';
import type { SceneResult } from './flare.page.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { device: { type: 'string', default: 'webgl2' } },
});
const { device } = values;
oneOf(...DEVICE_NAMES)(device, '--device');
const methods = positionals.length
  ? positionals
  : METHOD_NAMES.filter((name) => device === 'webgl2' || name !== 'readback');
for (const method of methods) oneOf(...METHOD_NAMES)(method, 'a method');

const page = await openModule(new URL('flare.page.ts', import.meta.url));
try {
  console.log(`| Scene | ${methods.join(' | ')} |\n${'|---'.repeat(methods.length + 1)}|`);
  for (const name of referenceNames) {
    const { scene, expected } = readReference(name);
    const cells: string[] = [];
    for (const method of methods) {
      const { visibility } = await page.call<SceneResult>('runScene', scene, method, null, device);
      const { mean, worst, count } = errorOf(visibility, expected);
      cells.push(count ? `${mean.toFixed(4)} (${worst.toFixed(3)})` : 'not measured');
    }
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
} finally {
  await page.close();
}
