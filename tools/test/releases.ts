// `released` has a folder for each release, with its examples and with files that its code wrote. A file is kept once,
// under the first release that had it. Add to the folders, and never edit what is there.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOME = fileURLToPath(new URL('released', import.meta.url));

/** The released files that end in one of `suffixes`, each named with its release, such as `0.1.0/sun.flare.json.txt`. */
export function releasedFiles(...suffixes: string[]) {
  const files = readdirSync(HOME)
    .flatMap((release) => readdirSync(join(HOME, release)).map((file) => `${release}/${file}`))
    .filter((file) => suffixes.some((suffix) => file.endsWith(suffix)));
  if (!files.length) throw new Error(`No released file ends in ${suffixes.join(' or ')}.`);
  return files.sort();
}

export const releasedPath = (file: string) => join(HOME, file);

/** A released text file, with the line ends that it was written with, whatever git has made of them. */
export const readReleased = (file: string) => readFileSync(releasedPath(file), 'utf8').replaceAll('\r\n', '\n');

/** The code of the released examples and of the modules that they import, by a name such as `0.1.0/three.ts`. */
export const RELEASED_SOURCES = new Map(
  releasedFiles('.ts.txt', '.tsx.txt').map((file) => [file.replace(/\.txt$/, ''), readReleased(file)]),
);
