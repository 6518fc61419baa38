// Renders each preset over day, dusk and night, and writes docs/gallery.md and the Check page's references.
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
const source = await readFile(join(workspaceRoot, 'packages/ecs-flare/src/presets/index.ts'), 'utf8');
const digests: Record<string, string> = {};
const page = await openModule(new URL('gallery.page.ts', import.meta.url));
try {
  await mkdir(join(workspaceRoot, 'docs/gallery'), { recursive: true });
  for (const name of Object.keys(presets)) {
    digests[name] = await page.call<string>('digest', name);
    for (const backdrop of BACKDROPS) {
      const jpeg = Buffer.from(await page.call<string>('picture', name, backdrop), 'base64');
      await writeFile(join(workspaceRoot, `docs/gallery/${name}-${backdrop}.jpg`), jpeg);
    }
    const cells = BACKDROPS.map((backdrop) => `![${name} at ${backdrop}](gallery/${name}-${backdrop}.jpg)`);
    lines.push(
      '',
      `## ${name}`,
      '',
      new RegExp(`/\\*\\* (.+) \\*/\nexport const ${name}:`).exec(source)?.[1] ?? '',
      '',
    );
    lines.push('| Day | Dusk | Night |', '|---|---|---|', `| ${cells.join(' | ')} |`);
  }
  if (page.problems.length) throw new Error(page.problems.join('\n'));
  await writeFile(join(workspaceRoot, 'tools/src/check/preset-digests.json'), `${JSON.stringify(digests, null, 2)}\n`);
  await writeFile(join(workspaceRoot, 'docs/gallery.md'), `${lines.join('\n')}\n`);
} finally {
  await page.close();
}
