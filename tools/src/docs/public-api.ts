import ts from 'typescript';
import { findPublicDeclarations } from '../build/public-declarations.js';

/** One member of an interface or a class. */
export interface Member {
  name: string;
  type: string;
  comment: string;
}

/** One export of an entry point. */
export interface Export {
  name: string;
  /** Its declaration without comments. */
  code: string;
  comment: string;
  /** Its own members, and those of each parent that has no exported name. */
  members: Member[];
  /** What else it extends, such as `HostFlares<Node, Camera>`. */
  parents: string[];
}

/** What the built packages declare. */
export interface PublicApi {
  entries: Map<string, Export[]>;
  /** Declarations that exports refer to, but that have no exported name. */
  supporting: string[];
}

const printer = ts.createPrinter({ removeComments: true });

function print(node: ts.Node): string {
  const whole = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const code = printer.printNode(ts.EmitHint.Unspecified, whole, node.getSourceFile());
  return code.replace(/^(export )?(declare )?/, '').replaceAll('    ', '  ');
}

const commentOf = (node: ts.Node): string =>
  `${ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment ?? ''}`.replace(/\s+/g, ' ');

type Shape = ts.InterfaceDeclaration | ts.ClassDeclaration;

const isShape = (node: ts.Node): node is Shape => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

function describeMember(member: ts.TypeElement | ts.ClassElement): Member {
  const type = print(member).replace(/^(readonly )?\w+\??(: | = )?/, '');
  return {
    name: member.name?.getText() ?? 'constructor',
    type: type.replace(/;$/, '').replace(/\s+/g, ' '),
    comment: commentOf(member),
  };
}

/** A reader cannot look up a parent that is among `unexported`, so its members count as the child's own. */
function flatten(node: ts.Node, unexported: Shape[]): Pick<Export, 'members' | 'parents'> {
  if (!isShape(node)) return { members: [], parents: [] };
  const inherited = (node.heritageClauses?.[0].types ?? []).map((parent) => {
    const hidden = unexported.find(({ name }) => name?.text === parent.expression.getText());
    if (!hidden) return { members: [], parents: [parent.getText()] };
    const { members, parents } = flatten(hidden, unexported);
    const argumentFor = (type: string): string =>
      parent.typeArguments?.[hidden.typeParameters?.findIndex(({ name }) => name.text === type) ?? -1]?.getText() ??
      type;
    return { members: members.map((member) => ({ ...member, type: argumentFor(member.type) })), parents };
  });
  const own = [...node.members].filter(({ name }) => !name || !ts.isPrivateIdentifier(name));
  return {
    members: [...own.map(describeMember), ...inherited.flatMap(({ members }) => members)],
    parents: inherited.flatMap(({ parents }) => parents),
  };
}

/** Reads the public API from the declarations that a build would publish. */
export function readPublicApi(declarations: Map<string, string>): PublicApi {
  const { entries, supporting } = findPublicDeclarations(declarations);
  const unexported = supporting.filter(isShape);
  const described = [...entries].map(([entry, exports]): [string, Export[]] => [
    entry,
    [...exports].map(([name, node]) => ({
      name,
      code: print(node),
      comment: commentOf(node),
      ...flatten(node, unexported),
    })),
  ]);
  return { entries: new Map(described), supporting: supporting.map(print).sort() };
}

/** Every public declaration, for a test to compare with the checked-in copy. */
export function apiReport({ entries, supporting }: PublicApi): string {
  const sections = [...entries].map(([name, exports]) => [name, exports.map(({ code }) => code).sort()] as const);
  const blocks = [...sections, ['Referred to, but not exported', supporting] as const].map(
    ([title, codes]) => `==== ${title}\n\n${codes.join('\n\n')}\n`,
  );
  return `The public API. "npm run docs" writes this file, and a test fails while it differs from the source.\n\n${blocks.join('\n')}`;
}
