import ts from 'typescript';
import { LETTERS } from './glsl.js';
import type { PublicDeclarations } from './public-declarations.js';

/** The names in the packages' source, sorted by whether the build may change them. */
export interface Names {
  /** Properties that only our own code sees, with how often each is written. */
  private: Map<string, number>;
  /** Properties that a game or a library sees too, and texts, which may serve as keys. */
  kept: Set<string>;
}

/** The adapters describe their engines' hidden fields and files in types of their own. */
const OUR_SOURCE = /\/packages\/(ecs-flare|renderer)\/src\/(?!three\/|babylon\/)/;

const isOurs = (declaration: ts.Declaration): boolean =>
  OUR_SOURCE.test(declaration.getSourceFile().fileName) &&
  !ts.findAncestor(
    declaration,
    (node) => !!(ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient),
  );

/** What a name as a property of `type` stands for: its declarations, or else the index signatures that allow it. */
function declarationsIn(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Declaration[] {
  const whole = checker.getApparentType(checker.getNonNullableType(type));
  return (whole.isUnion() ? whole.types : [whole]).flatMap(
    (part) =>
      part.getProperty(name)?.declarations ??
      checker.getIndexInfosOfType(part).flatMap(({ declaration }) => declaration ?? []),
  );
}

/** Where the property that `name` names is declared; null if it names no property. */
function propertyDeclarations(checker: ts.TypeChecker, name: ts.Identifier): ts.Declaration[] | null {
  const { parent, text } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    return declarationsIn(checker, checker.getTypeAtLocation(parent.expression), text);
  }
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken) {
    const isKey = (parent.propertyName ?? parent.name) === name;
    return isKey ? declarationsIn(checker, checker.getTypeAtLocation(parent.parent), text) : null;
  }
  if ((parent as ts.NamedDeclaration).name !== name) return null;
  if (ts.isObjectLiteralExpression(parent.parent)) {
    const expected = checker.getContextualType(parent.parent);
    // Anything may read what goes to an untyped place, as twgl does with the value of a uniform.
    if (expected && expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [];
    return [parent as ts.Declaration, ...(expected ? declarationsIn(checker, expected, text) : [])];
  }
  return ts.isClassElement(parent) || ts.isTypeElement(parent) ? [parent] : null;
}

function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** A name is private only if each of its uses is known to be: one that is public, foreign or untyped keeps it everywhere. */
export function classifyNames(program: ts.Program, { entries, supporting }: PublicDeclarations): Names {
  const checker = program.getTypeChecker();
  const names: Names = { private: new Map(), kept: new Set() };
  for (const declaration of [...[...entries.values()].flatMap((exports) => [...exports.values()]), ...supporting]) {
    walk(declaration, (node) => {
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && node.name) names.kept.add(node.name.getText());
    });
  }
  for (const path of program.getRootFileNames()) {
    walk(program.getSourceFile(path) as ts.Node, (node) => {
      if (ts.isStringLiteralLike(node)) names.kept.add(node.text);
      const declarations = ts.isIdentifier(node) && propertyDeclarations(checker, node);
      if (!declarations) return;
      const { text } = node;
      // A name in capitals belongs to a WebGL extension.
      if (!declarations.length || !declarations.every(isOurs) || /^[A-Z]/.test(text)) names.kept.add(text);
      names.private.set(text, (names.private.get(text) ?? 0) + 1);
    });
  }
  for (const name of names.kept) names.private.delete(name);
  return names;
}

/** Gives each counted name that is not `kept` a short one. The most used get the shortest. */
export function shortenNames(tallies: Map<string, number>[], kept: Set<string>): Record<string, string> {
  const counts = new Map<string, number>();
  for (const [name, count] of tallies.flatMap((tally) => [...tally])) {
    if (!kept.has(name)) counts.set(name, (counts.get(name) ?? 0) + count);
  }
  const pairs = LETTERS.flatMap((second) => LETTERS.map((first) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !kept.has(name) && !/^(do|if|in)$/.test(name));
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]).map(([name], i) => [name, free[i]]));
}
