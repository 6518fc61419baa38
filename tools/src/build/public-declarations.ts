import { join } from 'node:path';
import ts from 'typescript';
import { workspaceRoot } from './bundle.js';
import { PACKAGES } from './program.js';

/** All that a game can name or reach. */
export interface PublicDeclarations {
  /** For each entry point, the declaration of each export by its name. */
  entries: Map<string, Map<string, ts.Node>>;
  /** Declarations that exports refer to, but that have no exported name. */
  supporting: ts.Node[];
}

/** Follows the public entry points through the files of `emitDeclarations`. */
export function findPublicDeclarations(declarations: Map<string, string>): PublicDeclarations {
  const base = join(workspaceRoot, 'packages').replaceAll('\\', '/');
  const files = new Map([...declarations].map(([path, text]) => [`${base}/${path}`, text]));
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

  const found = entries.map(([name, path]): [string, Map<string, ts.Node>] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.Node) as ts.Symbol;
    return [
      name,
      new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, declarationOf(symbol) as ts.Node])),
    ];
  });
  const reached = new Set(found.flatMap(([, exports]) => [...exports.values()]));
  const exported = reached.size;
  const follow = (node: ts.Node): void => {
    const target = ts.isIdentifier(node) && declarationOf(checker.getSymbolAtLocation(node));
    if (target && (ts.isSourceFile(target.parent) || ts.isVariableDeclaration(target))) reached.add(target);
    ts.forEachChild(node, follow);
  };
  for (const node of reached) follow(node);
  return { entries: new Map(found), supporting: [...reached].slice(exported) };
}
