import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { type FieldWidths, layOut, layOutForShaders } from '../../../packages/ecs-flare/src/data/layout.js';

/** The numbers that a constant stands for, by the code that reads each: `MAX_TILES`, or `SPHERE.radius`. */
type Numbers = [code: string, value: number][];

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
const OWN_MODULE = /^(\.|ecs-flare)/;
const LAYOUTS: Partial<Record<string, typeof layOut>> = { layOut, layOutForShaders };

/** The widths of a layout's fields, if each is a plain number or is spread from one of the `earlier` layouts. */
function widthsOf(fields: ts.Expression, earlier: Map<string, FieldWidths>): FieldWidths | null {
  if (!ts.isObjectLiteralExpression(fields)) return null;
  const widths: Record<string, number> = {};
  for (const field of fields.properties) {
    const spread = ts.isSpreadAssignment(field) && earlier.get(field.expression.getText());
    if (spread) Object.assign(widths, spread);
    else if (ts.isPropertyAssignment(field) && ts.isNumericLiteral(field.initializer))
      widths[field.name.getText()] = +field.initializer.text;
    else return null;
  }
  return widths;
}

/** The constants at the top of a file. Only a plain number and a layout of known widths have any numbers. */
function constantsOf(file: ts.SourceFile): { name: string; numbers: Numbers; isExported: boolean }[] {
  const layouts = new Map<string, FieldWidths>();
  const numbersOf = (name: string, value: ts.Expression | undefined): Numbers => {
    if (value && ts.isNumericLiteral(value)) return [[name, +value.text]];
    if (!value || !ts.isCallExpression(value)) return [];
    const place = LAYOUTS[value.expression.getText()];
    const widths = place && widthsOf(value.arguments[0], layouts);
    if (!place || !widths) return [];
    layouts.set(`${name}.widths`, widths);
    const layout = place(widths);
    return [...Object.keys(widths), 'stride'].map((field) => [`${name}.${field}`, layout[field]]);
  };
  return file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .filter(({ name }) => CONSTANT_NAME.test(name.getText()))
    .map((declaration) => ({
      name: declaration.name.getText(),
      numbers: numbersOf(declaration.name.getText(), declaration.initializer),
      isExported: !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export),
    }));
}

/** What a file imports from our own modules, under the name that it has there. */
const importedNames = (file: ts.SourceFile): string[] =>
  file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => OWN_MODULE.test((moduleSpecifier as ts.StringLiteral).text))
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .filter(ts.isNamedImports)
    .flatMap(({ elements }) => elements.filter(({ propertyName }) => !propertyName).map(({ name }) => name.text));

/** Whether a name is that of a parameter, or of a variable inside a block, where it could shadow a constant. */
function declaresInside(name: ts.Node): boolean {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return false;
  if (ts.isVariableDeclaration(parent)) return !ts.isSourceFile(parent.parent.parent.parent);
  return ts.isParameter(parent) || ts.isBindingElement(parent);
}

/** A file's text with each read of one of `numbers` replaced. The name stays in a comment, for the source map. */
function fold(file: ts.SourceFile, numbers: Map<string, number>): string {
  const names = new Set([...numbers.keys()].map((code) => code.split('.')[0]));
  let folded = '';
  let end = 0;
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node)) return;
    const code = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? node.getText() : '';
    const parent = node.parent as ts.BindingElement;
    if (names.has(code) && declaresInside(node))
      throw new Error(`${file.fileName}: "${code}" shadows a constant that the build folds. Rename it.`);
    if (!numbers.has(code)) ts.forEachChild(node, visit);
    else if (parent.name !== node && parent.propertyName !== node) {
      folded += `${file.text.slice(end, node.getStart())}(${numbers.get(code)} /* ${code} */)`;
      end = node.end;
    }
  };
  visit(file);
  return folded + file.text.slice(end);
}

/**
 * Writes the number itself where the code reads a constant, or a field's place in a layout. Bundlers do neither across modules.
 * It goes by names: one that two files export is left as it is, and one that is shadowed stops the build.
 */
export function foldConstants(sources: Map<string, string>): Map<string, string> {
  const files = [...sources].map(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true));
  const exported = new Map<string, Numbers>();
  for (const { name, numbers, isExported } of files.flatMap(constantsOf))
    if (isExported) exported.set(name, exported.has(name) ? [] : numbers);
  const numbersIn = (file: ts.SourceFile): Numbers => [
    ...importedNames(file).flatMap((name) => exported.get(name) ?? []),
    ...constantsOf(file).flatMap(({ numbers }) => numbers),
  ];
  return new Map([...sources.keys()].map((path, i) => [path, fold(files[i], new Map(numbersIn(files[i])))]));
}

/** Lets esbuild load some TypeScript files with their constants folded. */
export function foldingPlugin(paths: string[]): Plugin {
  const folded = foldConstants(new Map(paths.map((path) => [path, readFileSync(path, 'utf8')])));
  return {
    name: 'fold-constants',
    setup(bundler): void {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: folded.get(path), loader: 'ts' }));
    },
  };
}
