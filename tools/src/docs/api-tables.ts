import type { Export, PublicApi } from './public-api.js';

const cell = (text: string): string => text.replaceAll('|', '\\|');

/** An export's comment, and what it extends. A parent that is among `headings` is a link. */
function describe({ comment, parents }: Export, headings: Set<string>): string {
  // A parent made with `typeof` holds the fields of a flare file, which have a page of their own.
  const named = parents
    .filter((parent) => !parent.includes('typeof'))
    .map((parent) => {
      const [name] = parent.split('<');
      return headings.has(name) ? `[\`${parent}\`](#${name.toLowerCase()})` : `\`${parent}\``;
    });
  return comment + (named.length ? ` It extends ${named.join(' and ')}.` : '');
}

function signatureOf({ name, code }: Export): string {
  const short = code
    .replace(/^function /, '')
    .replace(/\s+/g, ' ')
    .replace(/;$/, '');
  return /^(class|interface)|typeof/.test(short) ? name : short;
}

/** The reference of some entry points, in Markdown. */
export function apiTables({ entries }: PublicApi, names: string[]): string {
  const withMembers = [...entries.values()].flat().filter(({ members }) => members.length);
  const headings = new Set(withMembers.map(({ name }) => name));
  const seen = new Set<string>();
  const sections = names.map((entry) => {
    const exports = (entries.get(entry) ?? []).filter(({ code }) => !seen.has(code) && seen.add(code));
    const rows = exports
      .filter(({ members }) => !members.length)
      .map((item) => `| \`${cell(signatureOf(item))}\` | ${cell(describe(item, headings))} |`);
    const types = exports
      .filter(({ members }) => members.length)
      .map((item) => {
        const lines = item.members.map(
          ({ name, type, comment }) => `| \`${name}\` | \`${cell(type)}\` | ${cell(comment)} |`,
        );
        const head = [
          `### ${item.name}`,
          '',
          describe(item, headings),
          '',
          '| Member | Type | Meaning |',
          '|---|---|---|',
        ];
        return [...head, ...lines].join('\n');
      });
    const table = rows.length ? [['| Export | Meaning |', '|---|---|', ...rows].join('\n')] : [];
    return [`## \`${entry}\``, ...table, ...types].join('\n\n');
  });
  return sections.join('\n\n');
}
