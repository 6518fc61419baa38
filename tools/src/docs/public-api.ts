import { join } from 'node:path';
import ts from 'typescript';
import { workspaceRoot } from '../build/bundle.js';
import { emitDeclarations, PACKAGES } from '../build/packages.js';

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
export async function readPublicApi(): Promise<PublicApi> {
  const base = join(workspaceRoot, 'packages').replaceAll('\\', '/');
  const files = new Map([...(await emitDeclarations())].map(([path, text]) => [`${base}/${path}`, text]));
  const entries = PACKAGES.flatMap(({ folder, name, subpaths }) =>
    subpaths.map((subpath) => [name + subpath, `${base}/${folder}/dist${subpath}/index.d.ts`]),
  );
  // Other packages' types are left unresolved: only our own declarations are wanted.
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = {
    ...ts.createCompilerHost(options),
    fileExists: (path: string) => files.has(path),
    directoryExists: undefined,
  };
  host.getSourceFile = (path, version) => ts.createSourceFile(path, files.get(path) ?? '', version, true);
  const program = ts.createProgram(
    entries.map(([, path]) => path),
    options,
    host,
  );
  const checker = program.getTypeChecker();
  const declarationOf = (symbol?: ts.Symbol): ts.Declaration | undefined =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];

  const reached = new Set<ts.Node>();
  const described = entries.map(([name, path]): [string, Export[]] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.Node) as ts.Symbol;
    const exports = checker.getExportsOfModule(module).map((symbol) => {
      const node = declarationOf(symbol) as ts.Node;
      reached.add(node);
      return { name: symbol.name, code: print(node), comment: commentOf(node), members: membersOf(node) };
    });
    return [name, exports];
  });
  const exported = reached.size;
  const follow = (node: ts.Node): void => {
    const target = ts.isIdentifier(node) && declarationOf(checker.getSymbolAtLocation(node));
    if (target && (ts.isSourceFile(target.parent) || ts.isVariableDeclaration(target))) reached.add(target);
    ts.forEachChild(node, follow);
  };
  for (const node of reached) follow(node);
  return { entries: new Map(described), supporting: [...reached].slice(exported).map(print).sort() };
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
