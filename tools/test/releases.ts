// A release is a folder of one name in each of three `test/released` folders. The tests find it there by themselves.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOMES = ['tools', 'packages/ecs-flare', 'packages/demo-terrain'].map((home) =>
  fileURLToPath(new URL(`../../${home}/test/released`, import.meta.url)),
);

export const RELEASES = readdirSync(HOMES[0]).sort();

/** The names of a release's files that end in `suffix`. */
export const listReleased = (release: string, suffix: string) =>
  HOMES.flatMap((home) => readdirSync(join(home, release))).filter((file) => file.endsWith(suffix));

/** Each release beside each of its files that ends in `suffix`, as rows for `test.each`. */
export const releasedFiles = (suffix: string) =>
  RELEASES.flatMap((release) => listReleased(release, suffix).map((file) => [release, file]));

export function releasedPath(release: string, file: string) {
  const path = HOMES.map((home) => join(home, release, file)).find(existsSync);
  if (!path) throw new Error(`Release ${release} has no file ${file}.`);
  return path;
}

/** A released text file, with the line ends that it was written with, whatever git has made of them. */
export const readReleased = (release: string, file: string) =>
  readFileSync(releasedPath(release, file), 'utf8').replaceAll('\r\n', '\n');

/** A release's examples. `file` is the name that one had in the source, such as `react.tsx`. */
export const examplesOf = (release: string) =>
  ['.ts.txt', '.tsx.txt']
    .flatMap((suffix) => listReleased(release, suffix))
    .map((stored) => ({ file: stored.replace(/\.txt$/, ''), code: readReleased(release, stored) }));
