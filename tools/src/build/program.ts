import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { workspaceRoot } from './bundle.js';

/** The published packages: each one's folder under `packages/`, its name, and its public subpaths. */
export const PACKAGES = [
  { folder: 'ecs-flare', name: 'ecs-flare', subpaths: ['', '/presets', '/definitions', '/lamps', '/testing'] },
  {
    folder: 'renderer',
    name: '@ecs-flare/renderer',
    subpaths: [
      '',
      '/three',
      '/babylon',
      '/webgpu',
      '/three-webgpu',
      '/babylon-webgpu',
      '/react',
      '/postprocessing',
      '/react-postprocessing',
      '/inspector',
    ],
  },
];

/** The folder that holds a package's source. */
export const sourceFolder = (folder: string): string => join(workspaceRoot, 'packages', folder, 'src');

/** The paths of the TypeScript and shader files of some packages. Default: both. */
export function listSources(folders: string[] = PACKAGES.map(({ folder }) => folder)): string[] {
  return folders
    .map(sourceFolder)
    .flatMap((source) => readdirSync(source, { recursive: true, encoding: 'utf8' }).map((file) => join(source, file)))
    .filter((path) => /\.(ts|glsl|wgsl)$/.test(path))
    .sort();
}

/** Both packages as one TypeScript program. */
export function createSourceProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(workspaceRoot, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, workspaceRoot);
  const roots = listSources().filter((path) => path.endsWith('.ts'));
  return ts.createProgram(roots, { ...options, declaration: true });
}

/** The declarations of both packages, by their path under `packages/`, such as `renderer/dist/index.d.ts`. */
export function emitDeclarations(program: ts.Program): Map<string, string> {
  const declarations = new Map<string, string>();
  const write = (path: string, text: string): void => {
    declarations.set(path.replace(/^.*\/packages\/([^/]+)\/src\//, '$1/dist/'), text);
  };
  const { diagnostics } = program.emit(undefined, write, undefined, true);
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declarations;
}
