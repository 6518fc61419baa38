import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot } from '../build/bundle.js';
import { formatTables, publishedSchema } from './flare-schema.js';

const MARK = '<!-- "npm run docs" writes the rest of this page from the source. -->';

/** The files that follow from the source, by their path from the workspace's top. */
export function generatedFiles(apiMarkdown: string): Map<string, string> {
  const page = (path: string, rest: string): [string, string] => {
    const [written] = readFileSync(join(workspaceRoot, path), 'utf8').split(MARK);
    return [path, `${written.trimEnd()}\n\n${MARK}\n\n${rest}\n`];
  };
  return new Map([
    ['packages/ecs-flare/flare.schema.json', `${JSON.stringify(publishedSchema, null, 2)}\n`],
    page('docs/flare-format.md', formatTables()),
    page('docs/api.md', apiMarkdown),
  ]);
}
