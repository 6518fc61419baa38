import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const SOURCE = new URL('../src/', import.meta.url);

/** An underscored name that is read, destructured or assigned. An unused parameter is none of these. */
const PRIVATE_FIELD = /\w[)\]]?\??\._+[a-z]|\{[^{}()]*\b_+[a-z]\w*[^{}()]*\}/;

test("only an adapter's internals.ts names its engine's private fields", () => {
  const naming = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path) && PRIVATE_FIELD.test(readFileSync(new URL(path, SOURCE), 'utf8')));
  expect(naming.sort()).toEqual(
    ['babylon-webgpu', 'babylon', 'three-webgpu', 'three'].map((adapter) => `${adapter}/internals.ts`),
  );
});
