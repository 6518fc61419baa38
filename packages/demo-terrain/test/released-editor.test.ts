import { expect, test } from 'vitest';
import { readReleased, releasedFiles } from '../../../tools/test/releases.js';
import { readLink } from '../src/editor/link.js';

// Each release's link was made from its stored work.
test.each(releasedFiles('editor-link.txt'))(
  'the editor opens the link in %s, with all of the flare but its pictures',
  async (file) => {
    const { hash } = new URL(readReleased(file).trim());
    const stored = JSON.parse(readReleased(file.replace('-link.', '-storage.')));
    const elements = stored.elements.filter(({ kind }: any) => kind !== 'image');
    expect((await readLink(hash)).flare).toStrictEqual({ ...stored, elements });
  },
);
