import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { flareSchema, kinds } from '../../../packages/ecs-flare/src/format/definition.js';
import type { Schema } from '../../../packages/ecs-flare/src/format/field.js';
import { workspaceRoot } from '../build/bundle.js';

/** The doc comment of each field in the definition, by its path there, such as `kinds.glow.core`. */
function readComments(): Map<string, string> {
  const path = join(workspaceRoot, 'packages/ecs-flare/src/format/definition.ts');
  const comments = new Map<string, string>();
  const visit = (node: ts.Node, prefix: string): void => {
    const isNamed = ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node);
    const name = isNamed ? prefix + node.name.getText() : '';
    const comment = isNamed && ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
    if (comment) comments.set(name, `${comment}`);
    ts.forEachChild(node, (child) => visit(child, isNamed ? `${name}.` : prefix));
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), '');
  return comments;
}

const comments = readComments();
comments.set('flare.version', "The format's version: 1. Required.");
comments.set('flare.elements', 'The parts of the flare. Required.');
comments.set('element.kind', 'What the element is. Required.');

/** A JSON Schema with descriptions. */
export type Described = Omit<Schema, 'properties' | 'items' | 'oneOf' | 'shorthand'> & {
  description?: string;
  properties?: Record<string, Described>;
  items?: Described;
  oneOf?: Described[];
  /** A field's full form, then its shorthand. */
  anyOf?: [Described, Described];
  additionalProperties?: false;
};

function describe(schema: Schema, groups: string[], description?: string): Described {
  const { properties, items, oneOf, required, shorthand, ...rest } = schema;
  if (shorthand) {
    const { default: initial, ...full } = rest;
    const short = describe(shorthand.schema, groups, shorthand.allowed);
    return { description, default: initial, anyOf: [full, short] };
  }
  const described: Described = { description, ...rest };
  if (required?.length) described.required = required;
  if (items) described.items = describe(items, groups);
  if (oneOf) {
    described.oneOf = oneOf.map((option) => {
      const kind = `kinds.${option.properties?.kind.default}`;
      return describe(option, [kind, 'element', 'ghost'], comments.get(kind));
    });
  }
  if (!properties) return described;
  described.additionalProperties = false;
  described.properties = Object.fromEntries(
    Object.entries(properties).map(([key, field]) => {
      const comment = groups.map((group) => comments.get(`${group}.${key}`)).find(Boolean);
      if (!comment) throw new Error(`The field ${groups[0]}.${key} has no doc comment.`);
      return [key, describe(field, [key], comment)];
    }),
  );
  return described;
}

/** The published JSON Schema. */
export const publishedSchema: Described & { $schema: string; title: string } = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'ecs-flare flare',
  ...describe(flareSchema, ['flare']),
};

function allowed(field: Described): string {
  if (field.anyOf) return `${allowed(field.anyOf[0])}, or ${field.anyOf[1].description}`;
  if (field.enum) return field.enum.map((value) => `\`${value}\``).join(', ');
  if (field.prefixItems) return `${field.prefixItems.length} numbers, ${allowed(field.prefixItems[0])}`;
  if (field.items) return `a list of up to ${field.maxItems?.toLocaleString('en')}`;
  if (field.type === 'string') return `text, up to ${field.maxLength?.toLocaleString('en')} characters`;
  if (field.minimum === undefined) return field.type === 'boolean' ? 'true, false' : 'see below';
  return `${field.type === 'integer' ? 'whole, ' : ''}${field.minimum?.toLocaleString('en', { maximumFractionDigits: 9 })} to ${field.maximum?.toLocaleString('en')}`;
}

function table(
  title: string,
  { properties = {} }: Described,
  keep: (key: string) => boolean = () => true,
  lead = '',
): string {
  const rows = Object.entries(properties).filter(([key]) => keep(key));
  const lines = rows.map(
    ([key, field]) => `| \`${key}\` | ${key === 'kind' ? 'see below' : allowed(field)} | ${field.description} |`,
  );
  return [title, '', ...(lead ? [lead, ''] : []), '| Field | Allowed | Meaning |', '|---|---|---|', ...lines].join(
    '\n',
  );
}

/** The field tables of the format reference, in Markdown. */
export function formatTables(): string {
  const top = publishedSchema.properties ?? {};
  const options = top.elements.items?.oneOf ?? [];
  const kindFields = Object.values(kinds);
  return [
    table('## Flare fields', publishedSchema),
    ...['aperture', 'curves', 'dirt'].map((key) => table(`### \`${key}\``, top[key])),
    table('## Fields of every element', options[0], (key) => !(key in kindFields[0])),
    table('### `series`', options[0].properties?.series ?? {}),
    '## Kinds of element',
    ...Object.keys(kinds).map((kind, i) =>
      table(`### \`${kind}\``, options[i], (key) => key in kindFields[i], options[i].description),
    ),
    table('### Lens `surfaces`', options.at(-1)?.properties?.surfaces.items ?? {}),
  ].join('\n\n');
}
