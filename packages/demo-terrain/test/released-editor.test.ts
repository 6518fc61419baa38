import { afterEach, expect, test, vi } from 'vitest';
import { readReleased, releasedFiles } from '../../../tools/test/releases.js';
import { FlareDocument } from '../src/editor/document.js';
import { takeLinkedFlare } from '../src/editor/link.js';

afterEach(() => vi.unstubAllGlobals());

test.each(releasedFiles('editor-storage.txt'))(
  'the editor reads the stored work in %s, and stores it again as it was',
  (file) => {
    const text = readReleased(file);
    const storage = new Map([['ecs-flare.editor', text]]);
    vi.stubGlobal('localStorage', { getItem: storage.get.bind(storage), setItem: storage.set.bind(storage) });
    const warn = vi.fn();
    const work = new FlareDocument({ version: 1, elements: [] }, warn);
    expect(work.flare).toStrictEqual(JSON.parse(text));
    work.commit({ ...work.flare, name: 'edited' });
    expect(storage.get('ecs-flare.editor')).toContain('edited');
    work.travel(-1);
    expect(storage.get('ecs-flare.editor')).toBe(text);
    expect(warn).not.toHaveBeenCalled();
  },
);

// Each release's link was made from its stored work.
test.each(releasedFiles('editor-link.txt'))(
  'the editor opens the link in %s, with all of the flare but its pictures',
  async (file) => {
    vi.stubGlobal('location', new URL(readReleased(file).trim()));
    vi.stubGlobal('history', { replaceState() {} });
    const stored = JSON.parse(readReleased(file.replace('-link.', '-storage.')));
    const elements = stored.elements.filter(({ kind }: any) => kind !== 'image');
    expect(await takeLinkedFlare()).toStrictEqual({ ...stored, elements });
  },
);
