import ts from 'typescript';

const SUPPORTING = 'Referred to, but not exported';

/** A report drops its imports. These are the other packages' types that it names. */
const FOREIGN: Record<string, string> = {
  '@ecs-flare/renderer/three': "import type { Camera, Color, Object3D, Scene, Texture, WebGLRenderer } from 'three';",
  '@ecs-flare/renderer/babylon':
    "import type { AbstractEngine, BaseTexture, Camera, Node, Scene } from '@babylonjs/core';",
};

/** One declaration of an API report. */
export interface Declared {
  name: string;
  code: string;
  isValue: boolean;
  isType: boolean;
  typeParameters: number;
}

/** The declarations of an API report, by entry point. Those without an exported name are under `supporting`. */
export type Report = Map<string, Declared[]>;

/** Reads the text of an API report. */
export function readReport(text: string): Report {
  const sections = text.split(/^==== /m).slice(1);
  return new Map(
    sections.map((section) => {
      const [title] = section.split(/\r?\n/, 1);
      const { statements } = ts.createSourceFile('', section.slice(title.length), ts.ScriptTarget.Latest, true);
      const declared = statements.map((statement): Declared => {
        const node: any = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
        const isValue = !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
        const isType = !isValue || ts.isClassDeclaration(node);
        const typeParameters = node.typeParameters?.length ?? 0;
        return { name: node.name.text, code: statement.getText(), isValue, isType, typeParameters };
      });
      return [title === SUPPORTING ? 'supporting' : title, declared];
    }),
  );
}

/** The entry points of a report, with their declarations. */
export const entriesOf = (report: Report) => [...report].filter(([entry]) => entry !== 'supporting');

/**
 * Turns a report into modules, by their import name: `prefix` and then the entry point. Wherever it refers to one of
 * `handles` it gets the real package's type, and its own declaration moves to `Released<Name>`.
 */
export function modulesOf(report: Report, prefix: string, handles: string[] = []): Map<string, string> {
  const modules = [...report].map(([entry, declared]): [string, string] => {
    const own = new Set(declared.map(({ name }) => name));
    const imports = ['ecs-flare', '@ecs-flare/renderer', 'supporting'].map((from) => {
      const names = report.get(from)!.filter(({ name }) => !own.has(name));
      return `import type { ${[...new Set(names.map(({ name }) => name))]} } from '${prefix}${from}';`;
    });
    const codes = declared.map(({ name, code }) =>
      handles.includes(name)
        ? `import type { ${name} } from '${entry}';\nexport type { ${name} };\nexport declare ${code.replace(name, `Released${name}`)}`
        : `export declare ${code}`,
    );
    const bitecs = "import type { EntityId, World } from 'bitecs';";
    return [prefix + entry, [bitecs, FOREIGN[entry] ?? '', ...imports, ...codes].join('\n')];
  });
  return new Map(modules);
}
