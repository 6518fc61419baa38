import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MAX_LENS_FILE_BYTES, parseLens } from 'ecs-flare';
import { numberIn, oneOf } from 'ecs-flare/internal';
import { type ModulePage, openModule } from '../browser/module-page.js';
import { browserBundleOptions } from '../build/bundle.js';
import { causeOf, readFlare, readLimited, readScene } from '../scene/read-scene.js';
import { DEVICE_NAMES, METHOD_NAMES } from '../scene/scene.js';
import type { SceneResult } from './flare.page.js';

const USAGE = `Usage:
  npm run -s flare -- measure FILE... [--method NAME] [--device NAME]
  npm run -s flare -- render FILE -o OUT.png [--method NAME] [--device NAME] [--flare PRESET_OR_FILE] [--no-flares]
  npm run -s flare -- lens FILE --angle DEGREES --f-number N [--device NAME]
Methods: ${METHOD_NAMES.join(', ')}
Devices: ${DEVICE_NAMES.join(', ')}`;

// npm runs a script in the package's folder, and leaves the user's own here.
const cwd = process.env.INIT_CWD ?? process.cwd();

let opening: Promise<ModulePage> | undefined;

/** The browser starts on first use, so a wrong file is refused without waiting for it. */
async function callPage<Result>(name: string, ...args: unknown[]): Promise<Result> {
  // A user's flare may name an image by its URL.
  opening ??= openModule(new URL('flare.page.ts', import.meta.url), browserBundleOptions, { online: true });
  return (await opening).call<Result>(name, ...args).catch((error: Error) => {
    throw new Error(error.message.replace(/^page\.evaluate: \w*Error: /, '').split('\n')[0]);
  });
}

function warn(file: string, warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`${file}: warning: ${causeOf({ message: warning })}`);
}

async function runInBrowser(file: string, ...args: unknown[]): Promise<SceneResult> {
  const result = await callPage<SceneResult>('runScene', ...args);
  warn(file, result.warnings);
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

async function traceLens(file: string, angleDeg: number, fNumber: number, device: string): Promise<void> {
  const lens = parseLens(await readLimited(resolve(cwd, file), MAX_LENS_FILE_BYTES));
  const { focalLengthMm, ghostCount, warnings } = lens;
  warn(file, warnings);
  const cells = (await callPage<number[]>('ghostCells', lens, angleDeg, fNumber, device)).map((cell) =>
    Number(cell.toPrecision(5)),
  );
  console.log(JSON.stringify({ focalLengthMm: Number(focalLengthMm.toPrecision(6)), ghostCount, cells }));
}

/** The number that an option was given. */
function numberOf(text: string | undefined, option: string, min: number, max: number): number {
  const value = text?.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
  numberIn(min, max)(value, option);
  return value as number;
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
      angle: { type: 'string' },
      'f-number': { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [command, ...files] = positionals;
  const { method, device, output, flare, 'no-flares': noFlares, angle, 'f-number': stop } = values;
  oneOf('measure', 'render', 'lens')(command, 'the command');
  oneOf(...METHOD_NAMES)(method, '--method');
  oneOf(...DEVICE_NAMES)(device, '--device');
  if (!files.length) throw new Error(`${command} needs a ${command === 'lens' ? 'lens' : 'scene'} file.`);
  if (command !== 'lens' && (angle ?? stop)) throw new Error('only lens takes --angle and --f-number.');
  if (command === 'lens' && (files.length > 1 || output || flare || noFlares))
    throw new Error('lens takes one file, --angle, --f-number and --device.');
  const light = command === 'lens' && [numberOf(angle, '--angle', -89, 89), numberOf(stop, '--f-number', 0.5, 64)];
  if (command === 'measure' && (output || flare || noFlares))
    throw new Error('measure takes only --method and --device.');
  if (command === 'render' && (files.length > 1 || !output)) throw new Error('render takes one file and -o OUT.png.');
  if (output && resolve(cwd, output) === resolve(cwd, files[0])) throw new Error('-o names the scene file itself.');
  for (const file of files) {
    try {
      if (light) await traceLens(file, light[0], light[1], device);
      else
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
