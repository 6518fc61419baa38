import ts from 'typescript';
import { createSourceProgram, emitDeclarations } from '../build/program.js';
import { findPublicDeclarations } from '../build/public-declarations.js';

/** One export of an entry point. */
export interface Export {
  name: string;
  /** Its declaration without comments. */
  code: string;
  comment: string;
  members: { name: string; type: string; comment: string }[];
}

/** What the built packages declare. */
export interface PublicApi {
  entries: Map<string, Export[]>;
  /** Declarations that exports refer to, but that have no exported name. */
  supporting: string[];
}

const printer = ts.createPrinter({ removeComments: true });

function print(node: ts.Node): string {
  const whole = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const code = printer.printNode(ts.EmitHint.Unspecified, whole, node.getSourceFile());
  return code.replace(/^(export )?(declare )?/, '').replaceAll('    ', '  ');
}

const commentOf = (node: ts.Node): string =>
  `${ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment ?? ''}`.replace(/\s+/g, ' ');

function membersOf(node: ts.Node): Export['members'] {
  if (!ts.isInterfaceDeclaration(node)) return [];
  return node.members.map((member) => {
    const name = member.name?.getText() ?? '';
    const rest = print(member).replace(/^(readonly )?\w+\??(: )?/, '');
    return { name, type: rest.replace(/;$/, '').replace(/\s+/g, ' '), comment: commentOf(member) };
  });
}

/** Reads the public API from the declarations that a build would publish. */
export function readPublicApi(): PublicApi {
  const { entries, supporting } = findPublicDeclarations(emitDeclarations(createSourceProgram()));
  const described = [...entries].map(([entry, exports]): [string, Export[]] => [
    entry,
    [...exports].map(([name, node]) => ({
      name,
      code: print(node),
      comment: commentOf(node),
      members: membersOf(node),
    })),
  ]);
  return { entries: new Map(described), supporting: supporting.map(print).sort() };
}

/** Every public declaration, for a test to compare with the checked-in copy. */
export function apiReport({ entries, supporting }: PublicApi): string {
  const sections = [...entries].map(([name, exports]) => [name, exports.map(({ code }) => code).sort()] as const);
  const blocks = [...sections, ['Referred to, but not exported', supporting] as const].map(
    ([title, codes]) => `==== ${title}\n\n${codes.join('\n\n')}\n`,
  );
  return `The public API. "npm run docs" writes this file, and a test fails while it differs from the source.\n\n${blocks.join('\n')}`;
}

const cell = (text: string): string => text.replaceAll('|', '\\|');

/** The reference of some entry points, in Markdown. */
export function apiTables({ entries }: PublicApi, names: string[]): string {
  const seen = new Set<string>();
  const sections = names.map((entry) => {
    const exports = (entries.get(entry) ?? []).filter(({ code }) => !seen.has(code) && seen.add(code));
    const rows = exports
      .filter(({ members }) => !members.length)
      .map(({ name, code, comment }) => {
        const short = code
          .replace(/^function /, '')
          .replace(/\s+/g, ' ')
          .replace(/;$/, '');
        return `| \`${cell(/^(class|interface)|typeof/.test(short) ? name : short)}\` | ${cell(comment)} |`;
      });
    const types = exports
      .filter(({ members }) => members.length)
      .map(({ name, code, comment, members }) => {
        const parent = /^[^{]* extends ([^{]+) \{/.exec(code)?.[1];
        const lines = members.map(
          (member) => `| \`${member.name}\` | \`${cell(member.type)}\` | ${cell(member.comment)} |`,
        );
        const lead = comment + (parent && !parent.includes('typeof') ? ` It extends \`${parent}\`.` : '');
        return [`### ${name}`, '', lead, '', '| Member | Type | Meaning |', '|---|---|---|', ...lines].join('\n');
      });
    return [[`## \`${entry}\``, '', '| Export | Meaning |', '|---|---|', ...rows].join('\n'), ...types].join('\n\n');
  });
  return sections.join('\n\n');
}
