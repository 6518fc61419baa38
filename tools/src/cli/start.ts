// npm start -- [--port N] [--out FOLDER]: serves the demo site on loopback, or writes it as static files.
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { integerIn } from 'ecs-flare/internal';
import { serve } from '../browser/serve.js';
import { buildPackages } from '../build/packages.js';
import { buildSite } from '../build/site.js';

const USUAL_PORT = 5173;

try {
  const { values } = parseArgs({ options: { port: { type: 'string' }, out: { type: 'string' } } });
  const port = Number(values.port ?? process.env.PORT ?? USUAL_PORT);
  integerIn(0, 65535)(Number.isNaN(port) ? (values.port ?? process.env.PORT) : port, '--port');
  await buildPackages();
  const files = await buildSite();
  if (values.out) {
    const folder = resolve(process.env.INIT_CWD ?? '.', values.out);
    await mkdir(folder, { recursive: true });
    for (const [path, contents] of files) await writeFile(join(folder, path), contents);
    console.log(`The demo site is in ${folder}`);
  } else {
    const site = await serve(files, port).catch((error) =>
      port === USUAL_PORT ? serve(files) : Promise.reject(error),
    );
    console.log(`The demo is at ${site.url}`);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
