// Renders each preset over day, dusk and night, and writes docs/gallery.md.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as presets from 'ecs-flare/presets';
import { openModule } from '../browser/module-page.js';
import { workspaceRoot } from '../build/bundle.js';

const BACKDROPS = ['day', 'dusk', 'night'];

const lines = [
  '# Gallery',
  '',
  'Import a preset by name from `ecs-flare/presets`. None needs an image file. Each picture is a plain sRGB canvas with no',
  'post-processing. `npm run gallery` writes this page.',
];
const page = await openModule(new URL('gallery.page.ts', import.meta.url));
try {
  await mkdir(join(workspaceRoot, 'docs/gallery'), { recursive: true });
  for (const [name, flare] of Object.entries(presets)) {
    for (const backdrop of BACKDROPS) {
      const jpeg = Buffer.from(await page.call<string>('picture', flare, backdrop), 'base64');
      await writeFile(join(workspaceRoot, `docs/gallery/${name}-${backdrop}.jpg`), jpeg);
    }
    const source = await readFile(join(workspaceRoot, `packages/ecs-flare/src/presets/${name}.ts`), 'utf8');
    const cells = BACKDROPS.map((backdrop) => `![${name} at ${backdrop}](gallery/${name}-${backdrop}.jpg)`);
    lines.push('', `## ${name}`, '', /\/\*\* (.+) \*\//.exec(source)?.[1] ?? '', '');
    lines.push('| Day | Dusk | Night |', '|---|---|---|', `| ${cells.join(' | ')} |`);
  }
  if (page.problems.length) throw new Error(page.problems.join('\n'));
  await writeFile(join(workspaceRoot, 'docs/gallery.md'), `${lines.join('\n')}\n`);
} finally {
  await page.close();
}
