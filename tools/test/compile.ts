import { join } from 'node:path';
import ts from 'typescript';
import { workspaceRoot } from '../src/build/bundle.js';
import { createSourceProgram, emitDeclarations, PACKAGES } from '../src/build/program.js';

const under = (path: string) => join(workspaceRoot, 'packages', path).replaceAll('\\', '/');
/** The demo depends on every package that a game would. A module with JSX has a name that ends in `.tsx`. */
const fileOf = (module: string) => under(`demo-terrain/in-memory/${module}${module.endsWith('.tsx') ? '' : '.ts'}`);

const base = ts.parseJsonConfigFileContent({ extends: './tsconfig.base.json', files: [] }, ts.sys, workspaceRoot);
/** The engines' declarations take seconds to parse, so all programs share them. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** The declarations of today's source. The engines' files that this parses are kept for `compile`. */
function emitToday() {
  const program = createSourceProgram();
  for (const file of program.getSourceFiles()) if (file.isDeclarationFile) parsed.set(file.fileName, file);
  // `tsc` and the build both check the source's types, which takes two thirds of the time.
  program.getCompilerOptions().noCheck = true;
  return emitDeclarations(program);
}

/**
 * Compiles `modules`, by their path with no `.ts`, as a game that has installed today's packages. Returns a function that
 * lists the errors of one.
 */
export function compile(modules: Map<string, string>) {
  const files = new Map([
    ...[...emitToday()].map(([path, text]) => [under(path), text] as const),
    ...[...modules].map(([name, text]) => [fileOf(name), text] as const),
  ]);
  const paths = Object.fromEntries(
    PACKAGES.flatMap(({ folder, name, subpaths }) =>
      [...subpaths, '/internal', '/internal/panorama'].map((subpath) => [
        name + subpath,
        [under(`${folder}/dist${subpath}/index.d.ts`)],
      ]),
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
  return (module: string) =>
    [...program.getSyntacticDiagnostics(sourceOf(module)), ...program.getSemanticDiagnostics(sourceOf(module))].map(
      ({ messageText }) => `${module}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}
