import ts from 'typescript';

/** The value of a name that is declared as one fixed number, such as `gl.BLEND` or an imported `const`. */
function constantOf(checker: ts.TypeChecker, node: ts.Node): number | undefined {
  const named = checker.getSymbolAtLocation(node);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  const isFixed = ts.isPropertyAccessExpression(node)
    ? ts.isPropertySignature(declaration) && /^WebGL/.test((declaration.parent as ts.InterfaceDeclaration).name?.text)
    : ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  const type = isFixed ? checker.getTypeOfSymbol(symbol) : undefined;
  return type?.isNumberLiteral() && type.value >= 0 ? type.value : undefined;
}

/** Writes constants as their numbers. A game's minifier cannot know those of WebGL, and misses most imported ones. */
export const foldConstants =
  (checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile> =>
  (context) => {
    const visit = (node: ts.Node): ts.Node => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return node;
      const isRead =
        ts.isPropertyAccessExpression(node) ||
        (ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node);
      const value = isRead ? constantOf(checker, node) : undefined;
      if (value === undefined) return ts.visitEachChild(node, visit, context);
      return ts.setTextRange(ts.factory.createNumericLiteral(value), node);
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
