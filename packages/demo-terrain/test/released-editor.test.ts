import { expect, test } from 'vitest';
import { readReleased, releasedFiles } from '../../../tools/test/releases.js';
import { readLink } from '../src/editor/link.js';

// Each release's link was made from its stored work, or from the flare file beside it.
test.each(releasedFiles('editor-link.txt'))(
  'the editor opens the link in %s, with all of the flare but its pictures',
  async (file) => {
    const { hash } = new URL(readReleased(file).trim());
    const sources = [file.replace('-link.', '-storage.'), file.replace('.txt', '.flare.json.txt')];
    const stored = JSON.parse(readReleased(releasedFiles(...sources)[0]));
    const elements = stored.elements.filter(({ kind }: any) => kind !== 'image');
    expect((await readLink(hash)).flare).toStrictEqual({ ...stored, elements });
  },
);
