import { expect, test } from 'vitest';
import { samplesOf } from './markdown.js';
import { releasedPage, testStandalonePages } from './standalone-pages.js';

testStandalonePages([releasedPage('three-webgpu'), releasedPage('babylon-webgpu')]);

test("the docs' import map for three.js on WebGPU is that of the page which runs", () => {
  const [, html] = releasedPage('three-webgpu');
  const [, importMap] = /"importmap">([^<]+)</.exec(html)!;
  expect(JSON.parse(samplesOf('docs/install.md', 'json')[0])).toEqual(JSON.parse(importMap));
});
