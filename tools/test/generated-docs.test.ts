import type { DeclarationReflection } from 'typedoc';
import { expect, test } from 'vitest';
import { createApiReference } from '../src/docs/api-reference.js';
import { generatedFiles } from '../src/docs/generated.js';
import { readText } from './markdown.js';

const { project, markdown } = await createApiReference();

test.each([...generatedFiles(markdown)])(
  '%s matches the source; if the change is meant, run "npm run docs"',
  (path, text) => {
    expect(readText(path)).toBe(text);
  },
);

test('each export and each of its members has a doc comment', () => {
  const exports = project.children!.flatMap((entry) => entry.children!).filter((item) => !item.isReference());
  const members = exports.flatMap((item) => item.children ?? []);
  const isBare = ({ comment, signatures, getSignature }: DeclarationReflection) =>
    !comment && !(signatures?.[0] ?? getSignature)?.comment;
  expect(exports.length).toBeGreaterThan(100);
  expect([...exports, ...members].filter(isBare).map((item) => item.getFullName())).toEqual([]);
});

test('nothing in the public API has the type any', () => {
  const typed = Object.values(project.reflections).filter((item) => 'type' in item && item.type);
  expect(typed.length).toBeGreaterThan(500);
  expect(typed.filter(({ type }: any) => /\bany\b/.test(`${type}`)).map((item) => item.getFullName())).toEqual([]);
});

test('the reference lists in place the members of a parent that has no exported name', () => {
  expect(markdown.split('\n### ').find((section) => section.startsWith('HostOptions\n'))).toContain('| `plugins?` |');
});
