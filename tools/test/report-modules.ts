import ts from 'typescript';

const SUPPORTING = 'Referred to, but not exported';

const THREE = "import type { Camera, Color, Object3D, Scene, Texture, WebGLRenderer } from 'three';";

/** The index of Babylon.js would bring all of the engine into the program. */
const BABYLON = `
  import type { Camera } from '@babylonjs/core/Cameras/camera.js';
  import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine.js';
  import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture.js';
  import type { Node } from '@babylonjs/core/node.js';
  import type { IParticleSystem } from '@babylonjs/core/Particles/IParticleSystem.js';
  import type { Scene } from '@babylonjs/core/scene.js';
  import type { ISpriteManager } from '@babylonjs/core/Sprites/spriteManager.js';`;

/** A report drops its imports. These are the other packages' types that each of its sections names. */
const FOREIGN: Record<string, string> = {
  '@ecs-flare/renderer/three': THREE,
  '@ecs-flare/renderer/three-webgpu': `${THREE} import type { Node, WebGPURenderer } from 'three/webgpu';`,
  '@ecs-flare/renderer/react': `${THREE} import type { ReactElement, ReactNode, RefObject } from 'react';`,
  '@ecs-flare/renderer/babylon': BABYLON,
  '@ecs-flare/renderer/babylon-webgpu': BABYLON,
  supporting: THREE,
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
  const sections = text
    // What a declaration imports in place is among the supporting ones.
    .replace(/import\("\.[^"]*"\)\./g, '')
    // A parameter that is a pattern may name an internal member, and a caller sees only its type.
    .replace(/\(\{[\w ,.]+\}:/g, '(first:')
    .split(/^==== /m)
    .slice(1);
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
    // A name that several entries export means that of the first.
    const known = new Set(declared.map(({ name }) => name));
    const imports = [...report].map(([from, others]) => {
      const names = others.map(({ name }) => name).filter((name) => !known.has(name) && known.add(name));
      return `import type { ${names} } from '${prefix}${from}';`;
    });
    const codes = declared.map(({ name, code, isType }) =>
      isType && handles.includes(name)
        ? `import type { ${name} } from '${entry}';\nexport type { ${name} };\nexport declare ${code.replace(name, `Released${name}`)}`
        : `export declare ${code}`,
    );
    const bitecs = "import type { EntityId, World } from 'bitecs';";
    return [prefix + entry, [bitecs, FOREIGN[entry] ?? '', ...imports, ...codes].join('\n')];
  });
  return new Map(modules);
}
