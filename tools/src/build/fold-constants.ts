import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { type FieldWidths, layOut, layOutForShaders } from '../../../packages/ecs-flare/src/data/layout.js';

/** What is known of some constants, by the code that reads it: `MAX_TILES`, `SPHERE.radius` or `SPHERE.widths`. */
type Values = Map<string, number | FieldWidths>;

/** A constant at the top of a file. */
interface Constant {
  name: string;
  file: ts.SourceFile;
  value: ts.Expression | undefined;
  isExported: boolean;
}

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
const OWN_MODULE = /^(\.|ecs-flare)/;
const LAYOUTS: Partial<Record<string, typeof layOut>> = { layOut, layOutForShaders };

const constantsOf = (file: ts.SourceFile): Constant[] =>
  file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .filter(({ name }) => CONSTANT_NAME.test(name.getText()))
    .map((declaration) => ({
      name: declaration.name.getText(),
      file,
      value: declaration.initializer,
      isExported: !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export),
    }));

/** The fields of an object, if each is a plain number or is `known`. */
function numbersOf(fields: ts.Expression, known: (code: string) => ReturnType<Values['get']>): FieldWidths | null {
  if (!ts.isObjectLiteralExpression(fields)) return null;
  const widths: Record<string, number> = {};
  for (const field of fields.properties) {
    const given = ts.isSpreadAssignment(field) ? field.expression : ts.isPropertyAssignment(field) && field.initializer;
    const value = given && (ts.isNumericLiteral(given) ? +given.text : known(given.getText()));
    if (typeof value === 'object') Object.assign(widths, value);
    else if (typeof value === 'number' && field.name) widths[field.name.getText()] = value;
    else return null;
  }
  return widths;
}

/** Only a number, an object of numbers `as const` and a layout of known widths have any values. `visibleIn` lists the constants that a file can read. */
function valuesOf({ name, file, value }: Constant, visibleIn: (file: ts.SourceFile) => Constant[]): Values {
  if (value && ts.isNumericLiteral(value)) return new Map([[name, +value.text]]);
  const fieldsOf = (fields: object | null | undefined): Values =>
    new Map(Object.entries(fields ?? {}).map(([field, each]) => [`${name}.${field}`, each]));
  const known = (code: string): ReturnType<Values['get']> => {
    const other = visibleIn(file).find((constant) => constant.name === code.split('.')[0]);
    return other && valuesOf(other, visibleIn).get(code);
  };
  if (value && ts.isAsExpression(value) && value.type.getText() === 'const')
    return fieldsOf(numbersOf(value.expression, known));
  if (!value || !ts.isCallExpression(value)) return new Map();
  const place = LAYOUTS[value.expression.getText()];
  const widths = place && numbersOf(value.arguments[0], known);
  return fieldsOf(widths && place(widths));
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

/** For `{ centre, radius: r } = SPHERE`, the same variables with their numbers. Null for any other code. */
function foldDestructuring(node: ts.Node, values: Values): string | null {
  if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return null;
  const variables = node.name.elements.map(({ name, propertyName = name }) => {
    const value = values.get(`${node.initializer?.getText()}.${propertyName.getText()}`);
    return typeof value === 'number' && `${name.getText()} = ${value}`;
  });
  if (!variables.every(Boolean)) return null;
  // The lines stay where they are, for the source map.
  return variables.join(', ') + node.getText().replace(/[^\n]/g, '');
}

/** For `...SPHERE.widths`, those fields. A bundler keeps a layout with a spread in it, even if nothing reads it. Null for any other code. */
function foldSpread(node: ts.Node, values: Values): string | null {
  const widths = ts.isSpreadAssignment(node) && values.get(node.expression.getText());
  return typeof widths === 'object' ? JSON.stringify(widths).slice(1, -1) : null;
}

/** A file's text with each read of a number among `values` replaced. The name stays in a comment, for the source map. */
function fold(file: ts.SourceFile, values: Values): string {
  const names = new Set([...values.keys()].map((code) => code.split('.')[0]));
  let folded = '';
  let end = 0;
  const replace = (node: ts.Node, text: string): void => {
    folded += file.text.slice(end, node.getStart()) + text;
    end = node.end;
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node)) return;
    const code = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? node.getText() : '';
    const parent = node.parent as ts.BindingElement;
    if (names.has(code) && declaresInside(node))
      throw new Error(`${file.fileName}: "${code}" shadows a constant that the build folds. Rename it.`);
    const fields = foldDestructuring(node, values) ?? foldSpread(node, values);
    if (fields) replace(node, fields);
    else if (typeof values.get(code) !== 'number') ts.forEachChild(node, visit);
    else if (parent.name !== node && parent.propertyName !== node) replace(node, `(${values.get(code)} /* ${code} */)`);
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
  const exported = new Map<string, Constant | null>();
  for (const constant of files.flatMap(constantsOf))
    if (constant.isExported) exported.set(constant.name, exported.has(constant.name) ? null : constant);
  const visibleIn = (file: ts.SourceFile): Constant[] => [
    ...importedNames(file).flatMap((name) => exported.get(name) ?? []),
    ...constantsOf(file),
  ];
  const valuesIn = (file: ts.SourceFile): Values =>
    new Map(visibleIn(file).flatMap((constant) => [...valuesOf(constant, visibleIn)]));
  return new Map([...sources.keys()].map((path, i) => [path, fold(files[i], valuesIn(files[i]))]));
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
