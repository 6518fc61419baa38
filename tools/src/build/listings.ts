import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const escapeHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** One line of code with its line break. Comments are dimmed, and the lines that make the flare stand out. */
function markUp(line: string): string {
  const isComment = /^\s*(\/\/|\/?\*)/.test(line);
  const kind = isComment ? ' class="comment"' : /flare/i.test(line) ? ' class="flare"' : '';
  return `<span${kind}>${escapeHtml(line)}</span>`;
}

/** The HTML that shows a source file in a folder, and folded below it each file beside it that it needs. */
export async function listingsOf(folder: string, file: string): Promise<string> {
  const listings: string[] = [];
  // A loop over a set also meets what is added meanwhile.
  const names = new Set([file]);
  for (const name of names) {
    const source = await readFile(join(folder, name), 'utf8');
    for (const [, imported] of source.matchAll(/from '\.\/([\w-]+)\.js'/g)) names.add(`${imported}.ts`);
    const lines = source.split(/(?<=\n)/).map(markUp);
    listings.push(
      `<details class="listing"${name === file ? ' open' : ''}><summary>${name}</summary>` +
        `<button type="button">Copy</button><pre><code>${lines.join('')}</code></pre></details>`,
    );
  }
  return listings.join('');
}
