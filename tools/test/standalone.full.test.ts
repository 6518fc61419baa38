import { samplesOf } from './markdown.js';
import { releasedPage, testStandalonePages } from './standalone-pages.js';

testStandalonePages([
  ["the docs' page", samplesOf('docs/install.md', 'html')[0]],
  releasedPage('three'),
  releasedPage('babylon'),
]);
