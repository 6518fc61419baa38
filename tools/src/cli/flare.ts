import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { oneOf } from 'ecs-flare/internal';
import { type ModulePage, openModule } from '../browser/module-page.js';
import { browserBundleOptions } from '../build/bundle.js';
import { causeOf, readFlare, readScene } from '../scene/read-scene.js';
import { DEVICE_NAMES, METHOD_NAMES } from '../scene/scene.js';
import type { SceneResult } from './flare.page.js';

const USAGE = `Usage:
  npm run -s flare -- measure FILE... [--method NAME] [--device NAME]
  npm run -s flare -- render FILE -o OUT.png [--method NAME] [--device NAME] [--flare PRESET_OR_FILE] [--no-flares]
Methods: ${METHOD_NAMES.join(', ')}
Devices: ${DEVICE_NAMES.join(', ')}`;

// npm runs a script in the package's folder, and leaves the user's own here.
const cwd = process.env.INIT_CWD ?? process.cwd();

let opening: Promise<ModulePage> | undefined;

/** The browser starts on first use, so a wrong file is refused without waiting for it. */
async function runInBrowser(file: string, ...args: unknown[]): Promise<SceneResult> {
  // A user's flare may name an image by its URL.
  opening ??= openModule(new URL('flare.page.ts', import.meta.url), browserBundleOptions, { online: true });
  const result = await (await opening).call<SceneResult>('runScene', ...args).catch((error: Error) => {
    throw new Error(error.message.replace(/^page\.evaluate: \w*Error: /, '').split('\n')[0]);
  });
  for (const warning of result.warnings) console.error(`${file}: warning: ${causeOf({ message: warning })}`);
  return result;
}

async function measure(file: string, method: string, device: string): Promise<void> {
  const { scene } = await readScene(resolve(cwd, file), cwd);
  const { visibility } = await runInBrowser(file, scene, method, null, device);
  const rounded = visibility.map((value) => value && Number(value.toFixed(5)));
  console.log(JSON.stringify({ file, method, device, visibility: rounded }));
}

async function render(
  file: string,
  method: string,
  device: string,
  output: string,
  flare: string | null | undefined,
): Promise<void> {
  const { scene, flares } = await readScene(resolve(cwd, file), cwd);
  if (flare) {
    const chosen = await readFlare(flare, [cwd], '--flare');
    for (const name in flares) flares[name] = chosen;
  }
  const { png } = await runInBrowser(file, scene, method, { flares: flare === null ? null : flares }, device);
  const path = resolve(cwd, output);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, Buffer.from(png?.split(',')[1] ?? '', 'base64'));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      method: { type: 'string', default: 'texture-mask' },
      device: { type: 'string', default: 'webgl2' },
      output: { type: 'string', short: 'o' },
      flare: { type: 'string' },
      'no-flares': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [command, ...files] = positionals;
  const { method, device, output, flare, 'no-flares': noFlares } = values;
  oneOf('measure', 'render')(command, 'the command');
  oneOf(...METHOD_NAMES)(method, '--method');
  oneOf(...DEVICE_NAMES)(device, '--device');
  if (!files.length) throw new Error(`${command} needs a scene file.`);
  if (command === 'measure' && (output || flare || noFlares))
    throw new Error('measure takes only --method and --device.');
  if (command === 'render' && (files.length > 1 || !output)) throw new Error('render takes one file and -o OUT.png.');
  if (output && resolve(cwd, output) === resolve(cwd, files[0])) throw new Error('-o names the scene file itself.');
  for (const file of files) {
    try {
      await (output ? render(file, method, device, output, noFlares ? null : flare) : measure(file, method, device));
    } catch (error) {
      console.error(`${file}: ${causeOf(error)}`);
      process.exitCode = 1;
    }
  }
}

try {
  await main();
} catch (error) {
  console.error(`flare: ${causeOf(error)}\n${USAGE}`);
  process.exitCode = 1;
} finally {
  await (await opening?.catch(() => null))?.close();
}
