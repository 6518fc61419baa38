import { join } from 'node:path';
import ts from 'typescript';
import { workspaceRoot } from '../src/build/bundle.js';
import { createSourceProgram, PACKAGES } from '../src/build/program.js';
import { emitUnchecked } from '../src/docs/declarations.js';

const under = (path: string) => join(workspaceRoot, 'packages', path).replaceAll('\\', '/');
/** The demo depends on every package that a game would. A module with JSX has a name that ends in `.tsx`. */
const fileOf = (module: string) => under(`demo-terrain/in-memory/${module}${module.endsWith('.tsx') ? '' : '.ts'}`);

const base = ts.parseJsonConfigFileContent({ extends: './tsconfig.base.json', files: [] }, ts.sys, workspaceRoot);
/** The engines' declarations take seconds to parse, so all programs share them. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** The declarations of today's source. The engines' files that this parses are kept for `compile`. */
export function emitToday() {
  const program = createSourceProgram();
  for (const file of program.getSourceFiles()) if (file.isDeclarationFile) parsed.set(file.fileName, file);
  return emitUnchecked(program);
}

/**
 * Compiles `modules`, by their path with no `.ts`, as a game that has installed `declarations`, which are as
 * `emitDeclarations` gives them.
 */
export function compile(declarations: Map<string, string>, modules: Map<string, string>) {
  const files = new Map([
    ...[...declarations].map(([path, text]) => [under(path), text] as const),
    ...[...modules].map(([name, text]) => [fileOf(name), text] as const),
  ]);
  const paths = Object.fromEntries(
    PACKAGES.flatMap(({ folder, name, subpaths }) =>
      [...subpaths, '/internal'].map((subpath) => [name + subpath, [under(`${folder}/dist${subpath}/index.d.ts`)]]),
    ),
  );
  const options = { ...base.options, paths, noUnusedLocals: false };
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: undefined,
    fileExists: (path) => files.has(path) || disk.fileExists(path),
    getSourceFile(path, version) {
      if (files.has(path)) return ts.createSourceFile(path, files.get(path)!, version, true);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
      return parsed.get(path);
    },
  };
  const program = ts.createProgram([...modules.keys()].map(fileOf), options, host);
  const sourceOf = (module: string) => program.getSourceFile(fileOf(module))!;
  const errorsOf = (module: string) =>
    [...program.getSyntacticDiagnostics(sourceOf(module)), ...program.getSemanticDiagnostics(sourceOf(module))].map(
      ({ messageText }) => `${module}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  return { errorsOf };
}
